package org.marey.io.published.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Reports progress, and holds a zip entry to its stated size and checksum, which ZipFile does not.
 */
final class MeasuredStream extends CheckedInputStream {
  /** An open quote would otherwise gather the rest of the file into one field. */
  private static final int LONGEST_ROW = 2 << 20;

  private final long size;
  private final long checksum;
  private final IntConsumer percent;
  private long count;
  private long rowStart;

  /** A negative checksum is not compared. */
  MeasuredStream(InputStream in, long size, long checksum, IntConsumer percent) {
    super(in, new CRC32());
    this.size = size;
    this.checksum = checksum;
    this.percent = percent;
  }

  /** Says that the reader has come to the end of a row. */
  void rowEnded() {
    rowStart = count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = super.read(bytes, offset, length);
    count += Math.max(0, read);
    if (count > size) {
      throw new IOException("it is longer than its stated size");
    }
    if (count - rowStart > LONGEST_ROW) {
      throw new IOException("a row is longer than the limit of 2 MB; is a closing quote missing?");
    }
    if (read < 0 && checksum >= 0 && checksum != getChecksum().getValue()) {
      throw new IOException("the zip is damaged: the checksum is wrong");
    }
    percent.accept((int) (count * 100 / Math.max(1, size)));
    return read;
  }
}
