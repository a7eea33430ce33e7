package org.lpdt.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.lpdt.core.InputException;

/**
 * Tells whether input has changed, by its content, since copying and unpacking alter file times or
 * keep stale ones. Two different CRCs give 64 bits at the speed of memory.
 */
final class Fingerprint {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();

  Fingerprint add(String text) {
    byte[] bytes = (text.length() + ":" + text).getBytes(StandardCharsets.UTF_8);
    first.update(bytes);
    second.update(bytes);
    return this;
  }

  /** Adds a file, or the names and contents of everything in a folder that is not hidden. */
  Fingerprint add(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path + ": no such file or folder; check the path");
    }
    byte[] buffer = new byte[1 << 16];
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        List<String> parts = new ArrayList<>();
        for (Path at = file; at != null && !at.equals(path); at = at.getParent()) {
          parts.add(Listing.nameOf(at));
        }
        if (parts.stream().noneMatch(Listing::isHidden)) {
          add(parts + " " + Files.size(file));
          addContent(file, buffer);
        }
      }
    } catch (IOException e) {
      throw Listing.unreadable(path, e);
    } catch (UncheckedIOException e) {
      throw Listing.unreadable(path, Objects.requireNonNull(e.getCause()));
    }
    return this;
  }

  private void addContent(Path file, byte[] buffer) {
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        first.update(buffer, 0, read);
        second.update(buffer, 0, read);
      }
    } catch (IOException e) {
      throw Listing.unreadable(file, e);
    }
  }

  String hex() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }
}
