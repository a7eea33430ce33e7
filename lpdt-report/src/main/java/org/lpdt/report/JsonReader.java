package org.lpdt.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpdt.core.InputException;

/** JSON text to stored forms. */
final class JsonReader {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonReader() {}

  static Map<String, Object> parse(String text) {
    try (JsonParser in =
        FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
      return document(in, "the text");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Object> read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser in = FACTORY.createParser(bytes)) {
      return document(in, file.toString());
    } catch (CharConversionException e) {
      throw new InputException(file + ": is not text; give a JSON file in UTF-8", e);
    }
  }

  private static Map<String, Object> document(JsonParser in, String name) throws IOException {
    try {
      JsonToken first = in.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw new InputException(
            name
                + (first == null ? ": is empty" : ": holds no JSON object")
                + "; it must have the form {\"key\": value}");
      }
      Map<String, Object> map = object(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(
            in, "more follows the closing }, where only one object may stand");
      }
      return map;
    } catch (JsonEOFException e) {
      throw new InputException(
          name
              + ": ends before its JSON does; it was cut short or is not UTF-8, so copy or save it again",
          e);
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), in.currentLocation());
      // The parser's advice on its own options would not help the author of the file.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)(: enable `| \\(not recognized| \\(for | \\(start marker|, from `).*", "");
      throw new InputException(
          name
              + ": line "
              + at.getLineNr()
              + ", column "
              + at.getColumnNr()
              + ": "
              + cause
              + "; correct the JSON there",
          e);
    }
  }

  private static Map<String, Object> object(JsonParser in) throws IOException {
    Map<String, Object> map = new LinkedHashMap<>();
    while (in.nextToken() != JsonToken.END_OBJECT) {
      String key = in.currentName();
      if (map.containsKey(key)) {
        throw new JsonParseException(
            in, "the key \"" + key + "\" is given twice", in.currentTokenLocation());
      }
      in.nextToken();
      map.put(key, value(in));
    }
    return Collections.unmodifiableMap(map);
  }

  private static @Nullable Object value(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case START_OBJECT -> object(in);
      case START_ARRAY -> list(in);
      case VALUE_STRING -> in.getText();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NUMBER_INT -> in.getNumberValue();
      case VALUE_NUMBER_FLOAT -> finite(in);
      default -> null;
    };
  }

  private static List<Object> list(JsonParser in) throws IOException {
    List<Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(in));
    }
    return Collections.unmodifiableList(items);
  }

  private static double finite(JsonParser in) throws IOException {
    double value = in.getDoubleValue();
    if (!Double.isFinite(value)) {
      throw new JsonParseException(in, "the number " + in.getText() + " is too large");
    }
    return value;
  }
}
