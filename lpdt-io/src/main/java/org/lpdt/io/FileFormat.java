package org.lpdt.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file format of your own. Pass it to {@link ReadOptions#withFormat}, or declare it as a {@link
 * java.util.ServiceLoader} service; a service is asked about the files that no built-in format
 * knows. Implementations must be thread-safe.
 */
public interface FileFormat {
  /** A short name for messages, such as "GSE2". */
  String name();

  /** Whether a file that begins with these bytes, at most 16 KiB, is in this format. */
  boolean recognizes(byte[] head);

  /**
   * Reads a whole file, and need not close the stream. A trace in {@link
   * org.lpdt.core.Quantity#COUNTS} gets its meaning from its channel's response or from {@link
   * ReadOptions#withUnits}.
   *
   * @throws IOException or {@link IllegalArgumentException} with the cause, to which the library
   *     adds the file's name
   */
  FileContents read(InputStream in) throws IOException;
}
