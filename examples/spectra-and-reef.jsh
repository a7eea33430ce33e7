// Moment, corner frequency, radiated energy and REEF from S-wave spectra.
// Run: ./lpdt shell --run examples/spectra-and-reef.jsh

// A synthetic earthquake with Brune's pulse, whose REEF is 125/48, or 2.6.
var quake = SyntheticEarthquake.defaults().withMagnitude(5).withModel(SourceModels.brune())
var records = quake.recording()
var truth = quake.truth()
var result = SpectralAnalysis.defaults().run(records)

// Each estimate, and then its truth.
result.cornerFrequencyHz()
truth.cornerFrequencyHz()
result.radiatedEnergyJoules()
truth.radiatedEnergyJoules(Phase.S)
result.reef()

// One station's own fit.
var station = result.stations().stream().filter(SpectralStation::used).findFirst().get()
station.fit()

// The same with the constants of Madariaga in place of Brune's: a smaller radius, and a higher stress drop.
result.stressDropPascals()
SpectralAnalysis.defaults().withRadiusModel(RadiusModel.madariaga()).run(records).stressDropPascals()

// REEF measures how rough a pulse is: 1 for a parabola, 4/3 for a triangle, and more for two pulses.
MomentRateFunction.sample(t -> 1e18 * t * (4 - t), 0, 4).reef()
MomentRateFunction.of(new double[] {0, 2, 4}, new double[] {0, 1e18, 0}).reef()
MomentRateFunction.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1e18, 0, 1e18, 0}).reef()

// The share of the energy that lies below ten times the corner frequency.
SpectralFormulas.energyShareBelow(10, 1)
