package org.lpdt.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.lpdt.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags of {@link ReadOptions} that say how to read ambiguous text. */
final class TextFlags {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Code page of text that is not Unicode, such as windows-1254.")
  @Nullable String encoding;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Whether 01/02/2024 has its day or its month first.")
  @Nullable String dateOrder;

  @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Decimal mark of tables.")
  @Nullable Character decimalMark;

  ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    options =
        Flags.apply(options, "--encoding", encoding, (o, name) -> o.withEncoding(charset(name)));
    options = Flags.apply(options, "--date-order", dateOrder, ReadOptions::withDateOrder);
    return Flags.apply(options, "--decimal-mark", decimalMark, ReadOptions::withDecimalMark);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "no such encoding; examples are windows-1252, GBK and Shift_JIS", e);
    }
  }
}
