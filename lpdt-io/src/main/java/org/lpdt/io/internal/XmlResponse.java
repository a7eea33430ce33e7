package org.lpdt.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.Complex;
import org.lpdt.core.InstrumentResponse;
import org.lpdt.core.ResponseStage;
import org.lpdt.core.internal.Require;
import org.lpdt.core.internal.Text;

/** Turns StationXML's Response element into stages, normalised as evalresp normalises them. */
final class XmlResponse {
  /** The disagreement between stages and sensitivity that evalresp also lets pass. */
  private static final double TOLERANCE = 0.05;

  /**
   * Beyond this ratio a stage's gain is missing or repeated, more often than the sensitivity is
   * wrong.
   */
  private static final double GROSS_RATIO = 1.25;

  private static final List<String> FILTERS =
      List.of("PolesZeros", "Coefficients", "FIR", "ResponseList", "Polynomial");

  private final double nyquistHz;
  private final Xml overall;
  private final List<Xml> stages;
  private String remark = "";

  XmlResponse(Xml response, double sampleRateHz) {
    this.nyquistHz = sampleRateHz > 0 ? sampleRateHz / 2 : Double.POSITIVE_INFINITY;
    overall =
        response.child(
            response.child("InstrumentPolynomial").exists()
                ? "InstrumentPolynomial"
                : "InstrumentSensitivity");
    stages = response.children("Stage");
  }

  String remark() {
    return remark;
  }

  String inputName() {
    String name = overall.child("InputUnits").text("Name");
    return name.isEmpty() ? firstStageInput() : name;
  }

  private String firstStageInput() {
    return stages.isEmpty() ? "" : filter(stages.get(0)).child("InputUnits").text("Name");
  }

  /** The samples' unit, if the response says that they are ground motion already. */
  @Nullable Unit storedUnit(Unit input) {
    Unit output = Unit.parse(overall.child("OutputUnits").text("Name"));
    return stages.isEmpty() && output != null && output.quantity() == input.quantity()
        ? new Unit(
            input.quantity(),
            Require.finite("1 / sensitivity", input.inSi() / overall.number("Value")))
        : null;
  }

  InstrumentResponse read(Unit input) {
    double stated = overall.number("Value", 0) / input.inSi();
    double frequency = overall.number("Frequency", 0);
    if (stages.isEmpty()) {
      remark = Findings.Sensor.remarkOnFlat(input.quantity());
      return InstrumentResponse.flat(input.quantity(), stated);
    }
    Unit first = Objects.requireNonNullElse(Unit.parse(firstStageInput()), input);
    if (first.quantity() != input.quantity()) {
      throw new IllegalArgumentException(
          "its sensitivity is per " + input + " but its first stage takes " + first);
    }
    if (!(frequency > 0 && frequency < nyquistHz)) {
      double sensor = stages.get(0).child("StageGain").number("Frequency", 0);
      frequency = sensor > 0 && sensor < nyquistHz ? sensor : Math.min(1, nyquistHz / 4);
    }
    InstrumentResponse response = product(first, frequency, true);
    if (stated != 0 && !agrees(response, stated)) {
      response = reconciled(response, product(first, frequency, false), stated);
    }
    return (stated < 0 && response.sensitivity() > 0 ? times(response, -1) : response).inPassBand();
  }

  private InstrumentResponse reconciled(
      InstrumentResponse asWritten, InstrumentResponse renormalised, double stated) {
    if (agrees(renormalised, stated)) {
      remark =
          "a normalisation factor contradicts the gains and the sensitivity, and was recomputed";
      return renormalised;
    }
    double ratio = Math.abs(asWritten.sensitivity() / stated);
    boolean gross = Math.max(ratio, 1 / ratio) > GROSS_RATIO;
    remark =
        "the stage gains come to "
            + Text.number(ratio)
            + " times the stated sensitivity; the "
            + (gross ? "sensitivity was" : "stages were")
            + " trusted, so check the file";
    return gross ? times(asWritten, 1 / ratio) : asWritten;
  }

  private static InstrumentResponse times(InstrumentResponse response, double factor) {
    List<ResponseStage> scaled = new ArrayList<>(response.stages());
    scaled.set(0, scaled.get(0).times(factor));
    return InstrumentResponse.of(response.input(), scaled, response.sensitivityFrequencyHz());
  }

  private static boolean agrees(InstrumentResponse response, double stated) {
    return Math.abs(Math.abs(response.sensitivity() / stated) - 1) <= TOLERANCE;
  }

  /**
   * Each stage has its gain at its gain's frequency; as in evalresp, one stated wholly at the
   * overall frequency may be trusted as it is.
   */
  private InstrumentResponse product(Unit input, double frequencyHz, boolean trustFactors) {
    List<ResponseStage> shaped = new ArrayList<>();
    double plainGain = 1 / input.inSi();
    double rateHz = 0;
    for (Xml stage : stages) {
      Xml filter = filter(stage);
      // A stage with no Decimation element runs at the rate that the one before it left.
      Xml decimation = stage.child("Decimation");
      rateHz =
          decimation.number("InputSampleRate", 0) > 0
              ? decimation.number("InputSampleRate")
              : rateHz;
      double gain = stage.child("StageGain").number("Value", 1);
      double gainHz = stage.child("StageGain").number("Frequency", frequencyHz);
      ResponseStage shape = shape(filter, rateHz, decimation.number("Correction", 0));
      rateHz /= Math.max(1, decimation.number("Factor", 1));
      if (shape == null) {
        plainGain *= gain;
        continue;
      }
      boolean trusted =
          trustFactors
              && gainHz == frequencyHz
              && filter.number("NormalizationFrequency", gainHz) == gainHz;
      double level = trusted ? 1 : shape.at(gainHz).abs();
      // A gain quoted at 0 Hz for a stage that passes nothing there means the pass band.
      shaped.add(
          shape.times(
              gain
                  / (level > 1e-9 * shape.at(frequencyHz).abs()
                      ? level
                      : shape.at(frequencyHz).abs())));
    }
    if (shaped.isEmpty()) {
      shaped.add(ResponseStage.gain(1));
    }
    shaped.set(0, shaped.get(0).times(plainGain));
    return InstrumentResponse.of(input.quantity(), shaped, frequencyHz);
  }

  private static Xml filter(Xml stage) {
    for (String name : FILTERS) {
      if (stage.child(name).exists()) {
        return stage.child(name);
      }
    }
    return stage.child(FILTERS.get(0));
  }

  /** The stage without its gain, or null if it is a gain alone. */
  private static @Nullable ResponseStage shape(
      Xml filter, double rateHz, double correctionSeconds) {
    return switch (filter.name) {
      case "PolesZeros" -> polesAndZeros(filter, rateHz);
      case "Coefficients" -> coefficients(filter, rateHz, correctionSeconds);
      case "FIR" ->
          fir(
              mirrored(values(filter, "NumeratorCoefficient"), filter.text("Symmetry")),
              rateHz,
              correctionSeconds);
      case "ResponseList" -> list(filter);
      case "Polynomial" ->
          throw new IllegalArgumentException("a polynomial stage has no frequency response");
      default -> null;
    };
  }

  private static @Nullable ResponseStage polesAndZeros(Xml filter, double rateHz) {
    String type = filter.text("PzTransferFunctionType").toUpperCase(Locale.ROOT);
    List<Complex> zeros = roots(filter, "Zero");
    List<Complex> poles = roots(filter, "Pole");
    double factor = filter.number("NormalizationFactor", 1);
    if (zeros.isEmpty() && poles.isEmpty()) {
      return null;
    }
    if (type.contains("DIGITAL")) {
      // Π(z − r) is z^n Π(1 − r/z), so a surplus of zeros is an advance by as many samples.
      return ResponseStage.digital(
              Polynomials.of(zeros),
              Polynomials.of(poles),
              rateHz,
              (zeros.size() - poles.size()) / rateHz)
          .times(factor);
    }
    return analog(zeros, poles, factor == 0 ? 1 : factor, type);
  }

  private static ResponseStage analog(
      List<Complex> zeros, List<Complex> poles, double factor, String type) {
    if (!type.contains("HERTZ") && !type.contains("RAD")) {
      throw new IllegalArgumentException(
          "the transfer function's type is "
              + Warnings.quote(type)
              + ", so its poles may be in Hz or in rad/s");
    }
    double unit = type.contains("HERTZ") ? 2 * Math.PI : 1;
    return ResponseStage.analog(
        zeros.stream().map(zero -> zero.times(unit)).toList(),
        poles.stream().map(pole -> pole.times(unit)).toList(),
        factor * Math.pow(unit, poles.size() - zeros.size()));
  }

  private static @Nullable ResponseStage coefficients(
      Xml filter, double rateHz, double correctionSeconds) {
    double[] numerator = values(filter, "Numerator");
    double[] denominator = values(filter, "Denominator");
    String type = filter.text("CfTransferFunctionType").toUpperCase(Locale.ROOT);
    if (numerator.length <= 1 && denominator.length <= 1) {
      return null;
    }
    double[] above = numerator.length == 0 ? new double[] {1} : numerator;
    if (type.contains("ANALOG")) {
      double[] below = denominator.length == 0 ? new double[] {1} : denominator;
      List<Complex> zeros = Polynomials.roots(above);
      List<Complex> poles = Polynomials.roots(below);
      return analog(zeros, poles, above[zeros.size()] / below[poles.size()], type);
    }
    return denominator.length <= 1
        ? fir(numerator, rateHz, correctionSeconds)
        : ResponseStage.digital(above, denominator, rateHz, correctionSeconds);
  }

  private static @Nullable ResponseStage fir(
      double[] taps, double rateHz, double correctionSeconds) {
    if (taps.length <= 1) {
      return null;
    }
    double sum = 0;
    for (double tap : taps) {
      sum += tap;
    }
    ResponseStage filter = ResponseStage.digital(taps, new double[0], rateHz, correctionSeconds);
    return Math.abs(sum - 1) > 0.02 && Math.abs(sum) > 1e-3 ? filter.times(1 / sum) : filter;
  }

  private static double[] mirrored(double[] half, String symmetry) {
    boolean odd = symmetry.equalsIgnoreCase("ODD");
    if (half.length == 0 || (!odd && !symmetry.equalsIgnoreCase("EVEN"))) {
      return half;
    }
    double[] taps = Arrays.copyOf(half, 2 * half.length - (odd ? 1 : 0));
    for (int i = 0; i < half.length; i++) {
      taps[taps.length - 1 - i] = half[i];
    }
    return taps;
  }

  private static ResponseStage list(Xml filter) {
    SortedMap<Double, Xml> rows = new TreeMap<>();
    for (Xml row : filter.children("ResponseListElement")) {
      if (row.number("Frequency") > 0 && row.number("Amplitude") > 0) {
        rows.put(row.number("Frequency"), row);
      }
    }
    return ResponseStage.listed(
        rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        rows.values().stream().mapToDouble(row -> row.number("Amplitude")).toArray(),
        rows.values().stream().mapToDouble(row -> Math.toRadians(row.number("Phase"))).toArray());
  }

  private static List<Complex> roots(Xml filter, String name) {
    List<Complex> roots = new ArrayList<>();
    for (Xml root : filter.children(name)) {
      roots.add(new Complex(root.number("Real"), root.number("Imaginary")));
    }
    Require.inRange("the number of poles or zeros", roots.size(), 0, Limits.ROOTS);
    return roots;
  }

  private static double[] values(Xml filter, String name) {
    List<Xml> elements = filter.children(name);
    double[] values = new double[elements.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Numbers.parse(name, elements.get(i).text());
    }
    return values;
  }
}
