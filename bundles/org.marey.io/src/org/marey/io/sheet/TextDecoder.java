package org.marey.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, whichever the bytes show, in one pass. It refuses
 * other code pages where it can tell them, rather than garble names, unless the user has named the
 * {@link CodePage}.
 */
public final class TextDecoder extends Reader {
  /** Bytes that are no text in an encoding that can be told. */
  public static final class NotText extends IOException {
    private static final long serialVersionUID = 1L;

    NotText(String cause) {
      super(cause);
    }
  }

  private static final int BLOCK = 1 << 16;
  private static final int LONGEST_ROW = 1 << 20;

  private final InputStream in;
  private final int longestLine;
  private final boolean takesCodePage;
  private final Charset named;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
  private final CharBuffer text = CharBuffer.allocate(BLOCK).flip();
  private CharsetDecoder decoder;
  private boolean ended;
  private boolean onlyAscii = true;

  /** Null unless the text is being read as Windows-1252. */
  private WesternWords western;

  private int lineLength;
  private int line = 1;

  /** Drops a byte order mark. Here and on reading, a refusal is a {@link NotText}. */
  public TextDecoder(InputStream in) throws IOException {
    this(in, LONGEST_ROW, true);
  }

  /** For text that is no table: its lines have another limit, and no named code page applies. */
  public TextDecoder(InputStream in, int longestLine) throws IOException {
    this(in, longestLine, false);
  }

  private TextDecoder(InputStream in, int longestLine, boolean takesCodePage) throws IOException {
    this.takesCodePage = takesCodePage;
    named = takesCodePage ? CodePage.current() : null;
    this.longestLine = longestLine;
    this.in = in;
    fillBytes();
    decoder = charset().newDecoder();
    decode();
    while (text.hasRemaining() && text.get(text.position()) == '\uFEFF') {
      text.get();
    }
  }

  /** As for a table, but lines may have any length. */
  public static TextDecoder ofLongLines(InputStream in) throws IOException {
    return new TextDecoder(in, Integer.MAX_VALUE, true);
  }

  /** The start of what is still to be read. */
  public String peek() {
    return text.toString();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!text.hasRemaining()) {
      decode();
    }
    if (!text.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, text.remaining());
    text.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Charset charset() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int place = 0; place < bytes.limit(); place++) {
      zeros[place % 2] += bytes.get(place) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > bytes.limit() / 8) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return named == null || showsUtf8() ? StandardCharsets.UTF_8 : named;
  }

  /** A plan in a code page may come with a timetable that Marey wrote, or a feed may mix both. */
  private boolean showsUtf8() {
    ByteBuffer start = bytes.duplicate();
    CharBuffer decoded = CharBuffer.allocate(BLOCK);
    return !StandardCharsets.UTF_8.newDecoder().decode(start, decoded, ended).isError()
        && decoded.position() < start.position();
  }

  private boolean startsWith(int... mark) {
    for (int place = 0; place < mark.length; place++) {
      if (place >= bytes.limit() || bytes.get(place) != (byte) mark[place]) {
        return false;
      }
    }
    return true;
  }

  private void fillBytes() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private void decode() throws IOException {
    if (!ended) {
      fillBytes();
    }
    text.clear();
    CoderResult result = decodeAndInspect();
    if (result.isError() && named != null) {
      throw new NotText("line " + line + " is not " + decoder.charset() + " text");
    }
    if (result.isError() && onlyAscii && decoder.charset().equals(StandardCharsets.UTF_8)) {
      western = new WesternWords();
      // The word with the first accent has begun already.
      text.duplicate().flip().chars().forEach(character -> western.next((char) character));
      decoder = Charset.forName("windows-1252").newDecoder();
      result = decodeAndInspect();
    }
    if (result.isError()) {
      throw unknownEncoding("it is not UTF-8, UTF-16 or Windows-1252 throughout");
    } else if (ended && !bytes.hasRemaining()) {
      requireWestern('\n');
    }
    text.flip();
  }

  private CoderResult decodeAndInspect() throws NotText {
    int start = text.position();
    CoderResult result = decoder.decode(bytes, text, ended);
    char[] decoded = text.array();
    for (int place = start; place < text.position(); place++) {
      char character = decoded[place];
      onlyAscii &= character < 0x80;
      requireWestern(character);
      line += character == '\n' ? 1 : 0;
      lineLength = character == '\n' || character == '\r' ? 0 : lineLength + 1;
      if (character == 0) {
        throw new NotText("this is not a text file: line " + line + " holds binary data");
      } else if (lineLength > longestLine) {
        throw new NotText(
            "line " + line + " is longer than the limit of " + longestLine + " characters");
      }
    }
    return result;
  }

  private void requireWestern(char character) throws NotText {
    String foreign = western == null ? null : western.next(character);
    if (foreign != null) {
      throw unknownEncoding(
          "it is not UTF-8 throughout, and \""
              + foreign
              + "\" looks like another code page than Windows-1252, such as Windows-1250");
    }
  }

  private NotText unknownEncoding(String cause) {
    return new NotText(
        "cannot tell the encoding at line "
            + line
            + ": "
            + cause
            + "; save the file as UTF-8"
            + (takesCodePage ? CodePage.ADVICE : ""));
  }
}
