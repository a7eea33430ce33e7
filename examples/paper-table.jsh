// The 31 earthquakes of Wang et al. (2021), doi:10.3389/feart.2021.616229, sized again from their half-durations.
// Run: ./lpdt shell --run examples/paper-table.jsh

// Place, date, catalogue Ms, Ms from LPDT, half-duration in s and stress drop in MPa, as published.
var table = """
    Wenchuan,2008-05-12,8.0,8.3,30.4,4.9
    Wenchuan aftershock,2008-05-13,5.8,5.9,0.77,5.34
    Wenchuan aftershock,2008-05-14,5.8,5.7,2.7,0.12
    Yaoan,2009-07-09,6.3,5.7,3.6,0.30
    Fengnan,2010-04-09,4.1,4.1,0.3,0.19
    Qingchuan,2011-11-01,5.2,4.8,0.47,3.00
    Tangshan,2012-05-28,4.7,4.7,0.9,0.08
    Baodi,2012-06-18,4.0,3.3,0.1,2.95
    Baoying,2012-07-20,4.9,4.9,1.0,0.11
    Yiliang,2012-09-07,5.6,5.6,3.1,0.04
    Yongning,2012-11-20,4.6,4.6,0.2,4.44
    Eryuan,2013-03-03,5.5,5.3,1.7,0.19
    Changji,2013-03-29,5.6,5.4,1.5,0.37
    Lushan,2013-04-20,7.0,7.0,7.6,0.35
    Lushan aftershock,2013-04-20,4.8,4.2,0.7,0.19
    Lushan aftershock,2013-04-20,4.7,4.6,0.8,0.12
    Lushan aftershock,2013-04-20,4.9,4.7,1.2,0.07
    Lushan aftershock,2013-04-20,4.3,4.0,0.4,0.32
    Lushan aftershock,2013-04-20,5.4,5.4,3.3,0.02
    Lushan aftershock,2013-04-20,4.0,3.6,0.2,0.59
    Lushan aftershock,2013-04-21,5.4,4.8,0.6,2.65
    Lushan aftershock,2013-04-21,4.9,4.6,1.4,0.04
    Lushan aftershock,2013-04-21,5.4,5.1,1.2,0.32
    Minxian,2013-07-22,6.7,6.6,2.4,4.16
    Menyuan,2013-09-20,5.3,5.1,1.0,0.41
    Ludian,2014-08-03,6.6,6.5,6.7,0.13
    Kangding,2014-11-22,6.4,6.2,2.2,1.85
    Kangding,2014-11-25,5.9,5.6,0.73,9.03
    Jinggu,2014-12-06,5.9,6.0,1.0,3.61
    Leshan,2015-01-14,5.0,4.8,0.5,1.03
    Songming,2015-03-09,4.5,4.9,0.2,1.94
    """
var rock = Medium.defaults().layerAt(0)
var ruptureVelocity = 0.9 * rock.vsMetersPerSecond()

// The paper takes the moment from the catalogue's Ms, and uses Haskell's model above magnitude 7.
RuptureSize size(double ms, double halfDuration) {
  var model = ms > 7 ? SourceModels.haskell() : SourceModels.satoHirasawa();
  var moment = Magnitudes.momentNewtonMetersFromMs(ms);
  return model.sizeFromHalfDuration(halfDuration, moment, ruptureVelocity, rock).orElseThrow();
}

// The published half-durations are rounded, and a stress drop goes as their cube, so the two differ a little.
var rows = new ArrayList<EventSummary>()
for (var line : table.lines().toList()) {
  var cell = line.split(",");
  var ms = Double.parseDouble(cell[2]);
  var size = size(ms, Double.parseDouble(cell[4]));
  System.out.printf("%-20s Ms %s  published %4s MPa  here %s%n", cell[0], cell[2], cell[5], size);
  rows.add(EventSummary.of(cell[0] + " " + cell[1])
      .withMagnitude(MagnitudeSource.CATALOG, Magnitude.of("Ms", ms))
      .withMagnitude(MagnitudeSource.LPDT, Magnitude.of("Ms", Double.parseDouble(cell[3])))
      .withValue(SourceParameter.RUPTURE_LENGTH, size.lengthMeters())
      .withValue(SourceParameter.LPDT_STRESS_DROP, Double.parseDouble(cell[5]) * 1e6));
}
var statistics = CatalogStudy.defaults().run(rows)

// The paper's mean error in magnitude is 0.23.
statistics.magnitudeMisfit(MagnitudeSource.LPDT)

// Of its stress drops, 19 average 0.21 MPa and 12 average 3.74 MPa.
statistics.lowStressDrops()
statistics.highStressDrops()

// The rupture lengths against the regression of Wells and Coppersmith.
statistics.wellsCoppersmithMisfit()
