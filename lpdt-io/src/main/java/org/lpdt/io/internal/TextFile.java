package org.lpdt.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lpdt.io.ReadOptions;

/**
 * The text of a file, whatever its encoding and line ends.
 *
 * @param guessed whether it is not Unicode, so that letters beyond ASCII may be wrong
 */
record TextFile(String text, boolean guessed) {
  static TextFile read(InputStream in, ReadOptions options) throws IOException {
    byte[] bytes = in.readNBytes(Limits.TEXT_BYTES + 1);
    if (bytes.length > Limits.TEXT_BYTES) {
      throw new IllegalArgumentException(
          "a text file may hold at most "
              + (Limits.TEXT_BYTES >> 20)
              + " MiB; cut it to the event, or convert it to miniSEED");
    }
    return decode(bytes, options);
  }

  static TextFile decode(byte[] bytes, ReadOptions options) {
    Charset unicode = unicodeOf(bytes);
    String text = new String(bytes, unicode);
    // A file, or its head, may end in the middle of a character.
    int bad = text.indexOf('\uFFFD');
    boolean legacy = unicode.equals(StandardCharsets.UTF_8) && bad >= 0 && bad < text.length() - 1;
    if (legacy) {
      text = new String(bytes, options.encoding().orElse(Charset.forName("windows-1252")));
    }
    text =
        text.replace("\uFEFF", "")
            .replace("\32", "")
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('\u2212', '-');
    return new TextFile(
        text.replace("\r\n", "\n").replace('\r', '\n'), legacy && options.encoding().isEmpty());
  }

  /** The Unicode encoding that a byte-order mark, or the zero bytes of Latin letters, show. */
  static Charset unicodeOf(byte[] bytes) {
    int first = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (first == 0xfffe0000 || first == 0xfeff) {
      return Charset.forName(first == 0xfeff ? "UTF-32BE" : "UTF-32LE");
    }
    if (first >>> 16 == 0xfffe || (first & 0x00ff00ff) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return first >>> 16 == 0xfeff || (first & 0xff00ff00) == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
