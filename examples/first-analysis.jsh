// A first analysis: from a folder of records to magnitude, duration, size and a report.
// Run: ./lpdt shell --run examples/first-analysis.jsh

// A synthetic earthquake stands in for yours. Point "folder" at your own records instead.
var work = Files.createTempDirectory("lpdt")
var folder = work.resolve("records")
var synthetic = SyntheticEarthquake.defaults().withMagnitude(5.8)
Recordings.writeSac(synthetic.recording(), folder).size()

// Formats are recognised by their content.
Recording quake = Recordings.read(folder)

// The time domain: how the P wave's peak displacement grows. Every interval holds 68%.
LpdtResult p = LpdtAnalysis.defaults().withMinStations(6).run(quake)
p.status()
p.magnitude()
p.halfDurationSeconds()
p.radiusMeters()
synthetic.truth()

// Read the warnings, and see who was left out, before quoting a number.
p.warnings()
p.stations().stream().filter(station -> !station.used()).toList()

// Both methods from one picking, and the page that shows their fits.
EventResult both = EventAnalysis.defaults().run(quake)
both.disagreement()
Report.of(both).withRecording(quake).write(work.resolve("report")).get(0)
