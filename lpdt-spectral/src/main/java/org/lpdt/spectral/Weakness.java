package org.lpdt.spectral;

/** A fault for which a station is left out, unless there are too few better ones. */
enum Weakness {
  SHORT_WINDOW("the window ends before the source does"),
  NO_PLATEAU("the usable band starts too high to show the plateau"),
  NO_NOISE("the record shows no noise to judge the band by"),
  NO_PICK("no P onset was found"),
  FAR("the distance is too great for direct waves to dominate");

  final String text;

  Weakness(String text) {
    this.text = text;
  }
}
