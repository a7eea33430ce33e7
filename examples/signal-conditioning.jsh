// From a raw trace to the peak displacement series, one step at a time.
// Run: ./lpdt shell --run examples/signal-conditioning.jsh

// A synthetic velocity record, whose true P time is known.
var quake = SyntheticEarthquake.defaults().withStationCount(1).withDistanceRangeMeters(30e3, 40e3)
var records = quake.recording()
var vertical = records.traces().stream().filter(t -> records.channel(t.id()).isVertical()).findFirst().get()
var rate = vertical.sampleRateHz()

// Each step takes a plain array and returns a new one.
double peak(double[] x) { return Arrays.stream(x).map(Math::abs).max().getAsDouble(); }
double[] tapered() { return Signals.taper(Signals.removeTrend(vertical.samples()), 0.05); }
var band = Butterworth.bandPass(4, 1, 10, rate)
peak(tapered())
peak(band.filterZeroPhase(tapered()))

// A trace knows what it measures, so integration changes its unit.
Signals.integrate(vertical)
Signals.resample(vertical, 20)

// Pick P, and compare with the truth.
var onset = AllenPicker.defaults().start(vertical.start(), rate).onsets(vertical.samples()).get(0)
var trueP = quake.truth().arrivals().get(0)
Duration.between(trueP.time(), onset.time()).toMillis()

// Displacement from the onset, high-passed at 0.075 Hz, and its running peak in m each 0.25 s for 2 s.
var displacement = PeakDisplacement.displacement(vertical, records.channel(vertical.id()), onset.time(), 0.075)
PeakDisplacement.series(displacement.samples(0, (int) (2 * rate) + 1), rate, 0.25)
