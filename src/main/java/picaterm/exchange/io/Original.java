package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.OptionalLong;

/**
 * A record's bytes for a file of rejects.
 *
 * @param offset how many bytes of its file come before it, in a format without lines
 * @param opening what a file of such records begins with
 * @param closing what that file ends with
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Original(byte[] bytes, OptionalLong offset, String opening, String closing) {
  public static Original of(String text) {
    return new Original(text.getBytes(UTF_8), OptionalLong.empty(), "", "");
  }
}
