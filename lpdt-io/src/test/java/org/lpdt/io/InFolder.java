package org.lpdt.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.lpdt.core.Recording;

/** A test with a folder of its own to put files in and read. */
abstract class InFolder {
  @TempDir Path folder;

  Path put(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  Path put(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Recording read() {
    return Recordings.read(folder);
  }

  Recording read(ReadOptions options) {
    return Recordings.read(options, List.of(folder));
  }

  Recording readAs(String units) {
    return read(ReadOptions.defaults().withUnits(units));
  }

  FileContents inspect(byte[] bytes) throws IOException {
    return Recordings.inspect(put("inspected", bytes)).get(0);
  }

  FileContents inspect(String text) throws IOException {
    return inspect(text.getBytes(StandardCharsets.UTF_8));
  }
}
