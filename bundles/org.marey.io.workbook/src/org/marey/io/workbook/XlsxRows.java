package org.marey.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler.SheetContentsHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.marey.base.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the sheets of an .xlsx file, a row at a time. */
final class XlsxRows implements SheetContentsHandler {
  private static final int MOST_MEGABYTES = 1024;

  /** Parts other than sheets are held in memory. */
  private static final int MOST_HELD_MEGABYTES = 64;

  static {
    // POI refuses a part that unpacks to 100 times its size; a small one may, and does no harm.
    ZipSecureFile.setGraceEntrySize(4 << 20);
  }

  private final RowListener listener;
  private List<String> cells;
  private int column;
  private boolean hasValue;
  private boolean rowHidden;

  private XlsxRows(RowListener listener) {
    this.listener = listener;
  }

  static void read(Path file, RowListener listener) throws InputException {
    try (ZipSecureFile zip = new ZipSecureFile(file.toFile())) {
      requireWithinLimits(file, zip);
      OPCPackage parts = OPCPackage.open(new StatedSizes(zip));
      XSSFReader workbook = new XSSFReader(parts);
      SharedStrings strings = new ReadOnlySharedStringsTable(parts, false);
      Styles styles = workbook.getStylesTable();
      Set<String> hidden = hiddenSheets(workbook);
      XSSFReader.SheetIterator sheets = workbook.getSheetIterator();
      while (sheets.hasNext()) {
        try (InputStream sheet = sheets.next()) {
          listener.sheet(sheets.getSheetName(), hidden.contains(sheets.getSheetName()));
          parse(sheet, new XlsxRows(listener).new Handler(styles, strings));
        }
      }
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException broken) {
      throw broken.getCause() instanceof InputException refusal ? refusal : damaged(file, broken);
    }
  }

  private static Set<String> hiddenSheets(XSSFReader workbook)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    Set<String> names = new HashSet<>();
    try (InputStream in = workbook.getWorkbookData()) {
      parse(
          in,
          new DefaultHandler() {
            @Override
            public void startElement(
                String namespace, String name, String qualified, Attributes attributes) {
              String state = attributes.getValue("state");
              if (name.equals("sheet") && state != null && !state.equals("visible")) {
                names.add(attributes.getValue("name"));
              }
            }
          });
    }
    return names;
  }

  private static void parse(InputStream in, DefaultHandler handler)
      throws IOException, SAXException, ParserConfigurationException {
    XMLReader parser = XMLHelper.newXMLReader();
    parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    parser.setContentHandler(handler);
    parser.setErrorHandler(handler);
    parser.parse(new InputSource(in));
  }

  static InputException damaged(Path file, Exception cause) {
    boolean bomb = String.valueOf(cause.getMessage()).contains("Zip bomb");
    return new InputException(
        file
            + (bomb
                ? ": the workbook unpacks to more than the limit of 100 times its size"
                : ": this is not a whole Excel workbook, or it has a password; open it in a spreadsheet and save it as .xlsx"),
        cause);
  }

  static void put(List<String> cells, int column, String text) {
    if (column < 0 || column >= SpreadsheetVersion.EXCEL2007.getMaxColumns()) {
      throw new IllegalArgumentException("no such column: " + column);
    }
    if (!text.isEmpty()) {
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, text);
    }
  }

  @Override
  public void startRow(int index) {
    cells = new ArrayList<>();
    column = -1;
  }

  @Override
  public void cell(String reference, String text, XSSFComment comment) {
    hasValue = text != null && !text.isEmpty();
    put(cells, column, hasValue ? text : "");
  }

  @Override
  public void endRow(int index) {
    try {
      if (rowHidden && index >= 0 && index < WorkbookWriter.MOST_ROWS) {
        listener.hiddenRow(index + 1);
      }
      listener.row(index + 1, cells);
    } catch (InputException refusal) {
      throw new IllegalStateException(refusal);
    }
  }

  private static void requireWithinLimits(Path file, ZipSecureFile zip) throws InputException {
    double all = 0;
    double held = 0;
    for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
      all += part.getSize();
      held +=
          part.getName().contains("worksheets/") || part.getName().contains("media/")
              ? 0
              : part.getSize();
    }
    if (all > (long) MOST_MEGABYTES << 20 || held > MOST_HELD_MEGABYTES << 20) {
      throw new InputException(
          file
              + ": the workbook unpacks to more than the limit of "
              + MOST_MEGABYTES
              + " MB, or "
              + MOST_HELD_MEGABYTES
              + " MB outside its sheets");
    }
  }

  /** Reads no part past the size that the archive states, which is what the limits have checked. */
  private static final class StatedSizes extends ZipFileZipEntrySource {
    StatedSizes(ZipSecureFile zip) {
      super(zip);
    }

    @Override
    public InputStream getInputStream(ZipArchiveEntry part) throws IOException {
      return BoundedInputStream.builder()
          .setInputStream(super.getInputStream(part))
          .setMaxCount(part.getSize())
          .get();
    }
  }

  /** Keeps a formula that a script wrote without its result from passing as an empty cell. */
  private final class Handler extends XSSFSheetXMLHandler {
    private boolean needsValue;
    private boolean holdsText;

    Handler(Styles styles, SharedStrings strings) {
      super(styles, strings, XlsxRows.this, new CellText(), false);
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
        throws SAXException {
      if (name.equals("row")) {
        rowHidden = isHidden(attributes, "ht");
      } else if (name.equals("col") && isHidden(attributes, "width")) {
        int most = SpreadsheetVersion.EXCEL2007.getMaxColumns();
        listener.hiddenColumns(
            Integer.parseInt(attributes.getValue("min")) - 1,
            Math.min(most, Integer.parseInt(attributes.getValue("max"))) - 1);
      } else if (name.equals("c")) {
        String reference = attributes.getValue("r");
        column =
            reference == null
                ? column + 1
                : CellReference.convertColStringToIndex(letters(reference));
        holdsText = "str".equals(attributes.getValue("t"));
        needsValue = false;
        hasValue = false;
      }
      needsValue |= name.equals("f") && !holdsText;
      super.startElement(namespace, name, qualified, attributes);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) throws SAXException {
      super.endElement(namespace, name, qualified);
      if (name.equals("c") && needsValue && !hasValue) {
        put(cells, column, "=(a formula without a stored result)");
      }
    }

    private boolean isHidden(Attributes attributes, String size) {
      String hidden = attributes.getValue("hidden");
      return "1".equals(hidden) || "true".equals(hidden) || "0".equals(attributes.getValue(size));
    }

    private String letters(String reference) {
      int end = 0;
      while (end < reference.length() && !Character.isDigit(reference.charAt(end))) {
        end++;
      }
      return reference.substring(0, end);
    }
  }
}
