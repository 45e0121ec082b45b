package org.farepool;

/**
 * A file, setting or value that farepool cannot use.
 *
 * <p>The message stands alone, because a notebook kernel shows no causes: it names the file, line
 * and value where there are any, and says what to do.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Refuses input with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Refuses input with a message for the user, keeping the cause for a debugger. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
