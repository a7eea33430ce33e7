package org.lpdt.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Checks on where results go, made before the work that would be lost. */
final class Outputs {
  private Outputs() {}

  static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
  }

  static void makeFolderFor(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder; give the name of a file");
    }
    makeFolder(folder);
  }

  /** A failure of the file system in words, as its own message is often only the path. */
  static String describe(Throwable error) {
    Throwable cause = error instanceof UncheckedIOException ? error.getCause() : error;
    if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is a file, where a folder is needed; choose another name";
    }
    if (cause instanceof AccessDeniedException) {
      return cause.getMessage() + ": permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + ": no such file or folder; check the path";
    }
    return String.valueOf(error.getMessage());
  }
}
