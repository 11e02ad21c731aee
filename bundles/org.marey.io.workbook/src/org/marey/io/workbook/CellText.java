package org.marey.io.workbook;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.marey.base.Clock;
import org.marey.base.Limits;

/** Spells a numeric cell without the rounding and the locale of its format. */
final class CellText extends DataFormatter {
  private static final double DAY = 86_400;

  CellText() {
    super(Locale.ROOT);
  }

  @Override
  public String formatRawCellContents(double value, int formatIndex, String format) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    } else if (DateUtil.isADateFormat(formatIndex, format)) {
      return time(value, format.toLowerCase(Locale.ROOT));
    }
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    if (format != null && format.matches("0+(\\.0+)?")) {
      // Such zeros can be part of a name, as in train 007, or of a time, as in 6.10.
      String padded = super.formatRawCellContents(value, formatIndex, format);
      if (padded.matches("[\\d.]+") && new BigDecimal(padded).compareTo(exact) == 0) {
        return padded;
      }
    }
    return exact.toPlainString();
  }

  /**
   * Typed as 1:30, a cell holds an hour and a half; its spelling keeps that doubt for the reader.
   */
  private static String time(double days, String format) {
    long seconds = Math.round(days * DAY);
    if (seconds > Limits.TIME
        && !format.contains("[h")
        && DateUtil.isValidExcelDate(days)
        && days < 1e6) {
      LocalDateTime moment = DateUtil.getLocalDateTime(days, false, true);
      return moment.toLocalDate() + (days == Math.rint(days) ? "" : " " + moment.toLocalTime());
    }
    return format.contains("s") ? Clock.format(seconds) : Clock.formatShort(seconds);
  }
}
