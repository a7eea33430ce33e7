package org.lpdt.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lpdt.core.Estimate;
import org.lpdt.core.Event;
import org.lpdt.core.FocalMechanism;
import org.lpdt.core.Magnitude;
import org.lpdt.core.Pick;
import org.lpdt.core.Polarity;
import org.lpdt.core.internal.Text;
import org.lpdt.source.FirstMotionResult;
import org.lpdt.source.LpdtResult;
import org.lpdt.source.LpdtStation;
import org.lpdt.spectral.SpectralFit;
import org.lpdt.spectral.SpectralResult;
import org.lpdt.spectral.SpectralStation;
import org.lpdt.study.EventResult;

/** One result as a QuakeML event. */
final class QuakeMlEvent {
  static final String ROOT = "smi:local/lpdt/";

  private static final int LONGEST_CODE = 8;
  private static final int LONGEST_TYPE = 32;

  private final EventResult result;
  private final List<StationRow> stations;
  private final Xml event;
  private final String id;
  private final String originId;

  private QuakeMlEvent(EventResult result, String name, Xml event) {
    this.result = result;
    this.stations = StationRow.of(result);
    this.event = event;
    this.id = ROOT + "event/" + name;
    this.originId = id + "/origin";
  }

  static void write(EventResult result, String name, Xml element) {
    new QuakeMlEvent(result, name, element).write();
  }

  private void write() {
    event.attribute("publicID", id).leaf("preferredOriginID", originId);
    preferredMagnitude()
        .ifPresent(method -> event.leaf("preferredMagnitudeID", magnitudeId(method)));
    if (!result.event().id().isEmpty()) {
      event.child("description").leaf("text", result.event().id()).leaf("type", "earthquake name");
    }
    result.warnings().forEach(warning -> comment(event, warning));
    writeOrigin();
    result.spectral().ifPresent(this::writeSpectral);
    result.lpdt().ifPresent(this::writeLpdt);
    result
        .event()
        .catalogMagnitude()
        .ifPresent(given -> comment(magnitude("catalog", given), "As given in the input."));
    writeMechanism();
  }

  /** An estimate that the other method's lower bound exceeds is not one to prefer. */
  private Optional<String> preferredMagnitude() {
    Optional<Answer> spectral = result.spectral().flatMap(Answer::of);
    Optional<Answer> lpdt = result.lpdt().flatMap(Answer::of);
    boolean refuted =
        result.disagreement().isPresent()
            && Stream.concat(spectral.stream(), lpdt.stream()).anyMatch(Answer::isBound);
    return spectral
        .flatMap(Answer::estimate)
        .map(estimate -> "spectral")
        .or(() -> lpdt.flatMap(Answer::estimate).map(estimate -> "lpdt"))
        .filter(method -> !refuted)
        .or(() -> result.event().catalogMagnitude().map(given -> "catalog"));
  }

  private void writeOrigin() {
    Event given = result.event();
    Xml origin = event.child("origin").attribute("publicID", originId);
    comment(
        origin,
        given.originTime().isPresent()
            ? "As given in the input."
            : "As given in the input, which had no origin time.");
    given
        .originTime()
        .ifPresent(
            time -> {
              Xml quantity = origin.child("time").leaf("value", time);
              if (given.originTimeUncertaintySeconds() > 0) {
                quantity.leaf("uncertainty", given.originTimeUncertaintySeconds());
              }
            });
    origin.child("latitude").leaf("value", given.epicenter().latitudeDegrees());
    origin
        .child("longitude")
        .leaf("value", Math.IEEEremainder(given.epicenter().longitudeDegrees(), 360));
    origin.child("depth").leaf("value", given.depthMeters());
  }

  private void writeLpdt(LpdtResult lpdt) {
    estimated("lpdt", "LPDT", Answer.of(lpdt), lpdt.reason(), StationRow::usedByLpdt)
        .ifPresent(
            magnitude -> {
              comment(magnitude, "Calibration: " + lpdt.settings().calibration().name());
              extension(magnitude, "halfDurationS", lpdt.halfDurationSeconds());
              extension(magnitude, "radiusM", lpdt.radiusMeters());
              extension(magnitude, "ruptureLengthM", lpdt.ruptureLengthMeters());
              extension(magnitude, "stressDropPa", lpdt.stressDropPascals());
            });
    int count = 0;
    for (LpdtStation station : lpdt.stations()) {
      if (station.pPick().isPresent()) {
        Pick found = station.pPick().get();
        Xml pick = event.child("pick").attribute("publicID", id + "/pick/" + ++count);
        pick.child("time").leaf("value", found.time());
        stream(pick, station.id());
        pick.leaf("phaseHint", "P");
        found
            .polarity()
            .ifPresent(
                polarity ->
                    pick.leaf("polarity", polarity == Polarity.UP ? "positive" : "negative"));
        if (!station.isPickGiven()) {
          pick.leaf("evaluationMode", "automatic");
        }
      }
    }
  }

  private void writeSpectral(SpectralResult spectral) {
    estimated(
            "spectral",
            "spectral",
            Answer.of(spectral),
            spectral.reason(),
            StationRow::usedBySpectra)
        .ifPresent(
            magnitude -> {
              writeStationMagnitudes(spectral, magnitude);
              extension(magnitude, "momentNm", spectral.momentNewtonMeters());
              extension(magnitude, "cornerFrequencyHz", spectral.cornerFrequencyHz());
              extension(magnitude, "radiusM", spectral.radiusMeters());
              extension(magnitude, "stressDropPa", spectral.stressDropPascals());
              extension(magnitude, "radiatedEnergyJ", spectral.radiatedEnergyJoules());
              extension(magnitude, "apparentStressPa", spectral.apparentStressPascals());
              extension(magnitude, "radiationEfficiency", spectral.radiationEfficiency());
              extension(magnitude, "reef", spectral.reef());
              spectral.energyMagnitude().ifPresent(energy -> measured("energy", energy));
            });
  }

  private void writeStationMagnitudes(SpectralResult spectral, Xml magnitude) {
    int count = 0;
    for (SpectralStation station : spectral.stations()) {
      SpectralFit fit = station.fit().orElse(null);
      if (fit != null && station.used() && !fit.isCornerBelowBand()) {
        String ownId = id + "/stationMagnitude/" + ++count;
        Xml own =
            event.child("stationMagnitude").attribute("publicID", ownId).leaf("originID", originId);
        own.child("mag").leaf("value", fit.magnitude());
        stream(own.leaf("type", "Mw").leaf("methodID", ROOT + "method/spectral"), station.id());
        magnitude
            .child("stationMagnitudeContribution")
            .leaf("stationMagnitudeID", ownId)
            .leaf("residual", fit.magnitude() - spectral.magnitude().value());
      }
    }
  }

  /** The magnitude element of an estimate. A bound or a failure becomes a comment instead. */
  private Optional<Xml> estimated(
      String method,
      String name,
      Optional<Answer> answer,
      Optional<String> reason,
      Predicate<StationRow> used) {
    if (answer.isEmpty() || answer.get().isBound()) {
      String bound =
          answer.map(each -> ", only a lower bound: at least " + each.magnitude()).orElse("");
      comment(
          event,
          "No "
              + name
              + " magnitude"
              + bound
              + "."
              + reason.map(why -> " Reason: " + why).orElse(""));
      return Optional.empty();
    }
    return Optional.of(
        measured(method, answer.get().magnitude())
            .leaf("stationCount", stations.stream().filter(used).count())
            .leaf("azimuthalGap", StationRow.gapDegrees(stations.stream().filter(used))));
  }

  private Xml measured(String method, Magnitude magnitude) {
    return magnitude(method, magnitude)
        .leaf("originID", originId)
        .leaf("methodID", ROOT + "method/" + method)
        .leaf("evaluationMode", "automatic");
  }

  private Xml magnitude(String method, Magnitude magnitude) {
    Xml element = event.child("magnitude").attribute("publicID", magnitudeId(method));
    Xml value = element.child("mag").leaf("value", magnitude.value());
    if (magnitude.upper() > magnitude.lower()) {
      value
          .leaf("lowerUncertainty", magnitude.value() - magnitude.lower())
          .leaf("upperUncertainty", magnitude.upper() - magnitude.value())
          .leaf("confidenceLevel", 68);
    }
    return element.leaf("type", shortened(magnitude.type(), LONGEST_TYPE));
  }

  private void writeMechanism() {
    Optional<FirstMotionResult> search = result.firstMotion();
    FocalMechanism mechanism =
        result
            .event()
            .mechanism()
            .or(() -> search.flatMap(FirstMotionResult::mechanism))
            .orElse(null);
    if (mechanism == null) {
      return;
    }
    event.leaf("preferredFocalMechanismID", id + "/focalMechanism");
    Xml element = event.child("focalMechanism").attribute("publicID", id + "/focalMechanism");
    Xml planes = element.child("nodalPlanes");
    plane(planes.child("nodalPlane1"), mechanism);
    plane(planes.child("nodalPlane2"), mechanism.auxiliaryPlane());
    search.ifPresentOrElse(
        found -> {
          element
              .leaf("triggeringOriginID", originId)
              .leaf("azimuthalGap", found.azimuthalGapDegrees())
              .leaf("stationPolarityCount", found.readings().size())
              .leaf("methodID", ROOT + "method/first-motion")
              .leaf("evaluationMode", "automatic");
          found
              .uncertaintyDegrees()
              .ifPresent(
                  angle ->
                      comment(
                          element,
                          "Uncertain by a rotation of "
                              + Text.fixed(angle, 0)
                              + " degrees (68%)."));
        },
        () -> comment(element, "As given in the input."));
  }

  private String magnitudeId(String method) {
    return id + "/magnitude/" + method;
  }

  private static void plane(Xml element, FocalMechanism plane) {
    element.child("strike").leaf("value", plane.strikeDegrees());
    element.child("dip").leaf("value", plane.dipDegrees());
    element.child("rake").leaf("value", plane.rakeDegrees());
  }

  /** The schema takes elements of other namespaces only after its own. */
  private static void extension(Xml magnitude, String name, Optional<Estimate> estimate) {
    estimate.ifPresent(
        each ->
            magnitude
                .child("lpdt:" + name)
                .leaf("lpdt:value", each.value())
                .leaf("lpdt:lower", each.lower())
                .leaf("lpdt:upper", each.upper()));
  }

  private static void stream(Xml parent, String stationId) {
    int dot = stationId.indexOf('.');
    String network = shortened(stationId.substring(0, Math.max(0, dot)), LONGEST_CODE);
    String station = shortened(stationId.substring(dot + 1), LONGEST_CODE);
    parent.child("waveformID").attribute("networkCode", network).attribute("stationCode", station);
    if (!stationId.equals(network + "." + station)) {
      comment(parent, "The station's whole name is " + stationId);
    }
  }

  private static String shortened(String text, int longest) {
    return text.substring(0, Math.min(text.length(), longest));
  }

  private static void comment(Xml parent, String text) {
    parent.child("comment").leaf("text", text);
  }
}
