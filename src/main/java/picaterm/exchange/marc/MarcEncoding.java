package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.marc4j.converter.impl.AnselToUnicode;
import picaterm.text.Unicode;

/**
 * Decodes the values of ISO 2709 records. Leader/09 is often wrong, so each record's bytes decide:
 * what is valid UTF-8 beyond ASCII is UTF-8, and what is not is MARC-8. A record that says UTF-8 is
 * taken for MARC-8 only if it has no UTF-8 character and most of its accents fit their letters.
 */
final class MarcEncoding {
  /** The encoding of one record. Any thread may use it. */
  final class Choice {
    private final boolean marc8;
    private final boolean checked;
    private final boolean againstLeader;

    private Choice(boolean marc8, boolean checked, boolean againstLeader) {
      this.marc8 = marc8;
      this.checked = checked;
      this.againstLeader = againstLeader;
    }

    boolean isAgainstLeader() {
      return againstLeader;
    }

    String name() {
      return marc8 ? "MARC-8" : named.orElse(UTF_8).name();
    }

    /** Null if the bytes are not valid in the record's encoding. */
    @Nullable String decode(byte[] bytes, int start, int end) {
      if (marc8) {
        return fromMarc8(new String(bytes, start, end - start, ISO_8859_1)).orElse(null);
      }
      if (checked) {
        return new String(bytes, start, end - start, UTF_8);
      }
      try {
        ByteBuffer value = ByteBuffer.wrap(bytes, start, end - start);
        return named.orElse(UTF_8).newDecoder().decode(value).toString();
      } catch (CharacterCodingException invalid) {
        return null;
      }
    }
  }

  private static final int SCHEME = 9;
  private static final char ESCAPE = 0x1B;

  private final Optional<Charset> named;
  private final Supplier<AnselToUnicode> converter = Suppliers.memoize(this::newConverter);
  private boolean failed;

  MarcEncoding(Optional<Charset> named) {
    this.named = named;
  }

  Choice choose(byte[] record) {
    if (named.isPresent()) {
      return new Choice(false, false, false);
    }
    int end = record.length;
    boolean saysUtf8 = record[SCHEME] == 'a';
    boolean checked = Utf8.isWellFormed(record, 0, end);
    if (checked && saysUtf8 && Iso2709Layout.indexOf(record, ESCAPE, 0, end) == end) {
      return new Choice(false, true, false);
    }
    String text = new String(record, UTF_8);
    int invalid = 0;
    int valid = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0xFFFD) {
        invalid++;
      } else if (text.charAt(i) > 0x7F) {
        valid++;
      }
    }
    boolean marc8;
    if (saysUtf8) {
      marc8 = valid == 0 && looksLikeMarc8(record, end);
    } else {
      marc8 = checked ? valid + invalid == 0 : valid <= invalid;
    }
    return new Choice(marc8, checked, marc8 == saysUtf8);
  }

  private boolean looksLikeMarc8(byte[] record, int end) {
    String raw = new String(record, 0, end, ISO_8859_1).replaceAll("[\\x1D-\\x1F]", " ");
    return fromMarc8(raw)
        .filter(text -> 2 * accents(Unicode.nfc(text)) <= accents(text))
        .isPresent();
  }

  private static long accents(String text) {
    return text.chars().filter(c -> Character.getType(c) == Character.NON_SPACING_MARK).count();
  }

  private Optional<String> fromMarc8(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c >= 0x7F || c == ESCAPE || c == '&') {
        return converted(raw);
      }
    }
    return Optional.of(raw);
  }

  private synchronized Optional<String> converted(String raw) {
    failed = false;
    try {
      String text = converter.get().convert(raw.toCharArray());
      return failed || !UTF_8.newEncoder().canEncode(text) ? Optional.empty() : Optional.of(text);
    } catch (RuntimeException brokenSequence) {
      // marc4j fails in several ways on an escape sequence or a reference that is cut off.
      return Optional.empty();
    }
  }

  private AnselToUnicode newConverter() {
    AnselToUnicode made = new AnselToUnicode((severity, reason) -> failed = true);
    made.setTranslateNCR(true);
    return made;
  }
}
