package org.lpdt.core;

/** Input that cannot be read. The message names the file, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message fit to show a user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with a message fit to show a user, and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
