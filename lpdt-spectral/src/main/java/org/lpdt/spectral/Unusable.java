package org.lpdt.spectral;

/** Why a station or sensor gives no spectrum. It is data for the result, and has no stack trace. */
final class Unusable extends Exception {
  private static final long serialVersionUID = 1;

  Unusable(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
