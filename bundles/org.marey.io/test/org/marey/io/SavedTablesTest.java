package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.Fixtures.STATIONS;
import static org.marey.io.Fixtures.TRAINS;

import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.io.sheet.CodePage;
import org.marey.model.Line;
import org.marey.model.Plan;

/** The two tables as people save them: the clean result, or a message that names the cause. */
class SavedTablesTest {
  @TempDir Path temp;
  private Path folder;
  private Plan clean;

  @BeforeEach
  void readCleanTables() throws Exception {
    folder = Fixtures.folder(temp, STATIONS, TRAINS);
    clean = PlanFiles.read(folder);
  }

  @Test
  void trainsWithEqualLimitsShareAPattern() {
    Line line = clean.getLines().get(0);
    assertEquals(1, line.getPatterns().size());
    assertSame(line.getTrains().get(0).getPattern(), line.getTrains().get(1).getPattern());
    assertEquals(6.125, line.getStations().get(2).getKm());
    assertEquals(90_600, line.getTrains().get(1).getCalls().get(0).getLatestDeparture());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,1250,Wrocław",
    "windows-31j,cp932,髙崎",
    "GBK,gbk,北京南",
    "KOI8-R,koi8-r,Тверь"
  })
  void aNamedCodePageIsReadAndTheRefusalSuggestsIt(String saved, String named, String station)
      throws Exception {
    Files.write(
        folder.resolve("stations.csv"),
        STATIONS.replace("ü", "u").replace("Calw", station).getBytes(saved));
    Files.writeString(
        folder.resolve("trains.csv"), TRAINS.replace("ü", "u").replace("Calw", station));
    Plan plan = CodePage.during(CodePage.named(named), () -> PlanFiles.read(folder));
    assertEquals(station, plan.getLines().get(0).getStations().get(2).getName());
    String refusal = assertThrows(InputException.class, () -> PlanFiles.read(folder)).getMessage();
    assertTrue(refusal.contains("--encoding"), refusal);
  }

  static Stream<Named<UnaryOperator<String>>> spellings() {
    return Stream.of(
        Named.of("semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        Named.of("quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        Named.of("tabs", text -> text.replace(',', '\t')),
        Named.of("a declared separator", text -> "sep=;\n" + text.replace(',', ';')),
        Named.of("spaces", text -> text.replace(",", " ,\u00A0")),
        Named.of("Windows lines", text -> text.replace("\n", "\r\n")),
        Named.of("old Mac lines", text -> text.replace("\n", "\r")),
        Named.of(
            "headings",
            text -> text.replace("min_run", "Min. Run (s)").replace("station", "STATION")),
        Named.of("a title", text -> "Line L, stations and trains\nDraft,,\n\n" + text),
        Named.of(
            "more semicolons in a note than commas in its row",
            text ->
                text.replace("line,", "note,line,")
                    .replace("\nL,", "\n" + "a;".repeat(20) + ",L,")),
        Named.of(
            "a title with commas above semicolons",
            text -> "Line L, winter, draft\n" + text.replace(',', ';').replace('.', ',')),
        Named.of("a footer", text -> text + "\nSource: the operator\n"),
        Named.of("units", text -> text.replaceFirst("\n", "\n,,-,,(s)\n")),
        Named.of("a total", text -> text + "Total,,,,300\n"),
        Named.of("a loose train", text -> text.replace("T1,local,Calw", "t 1,local,Calw")),
        Named.of("empty rows", text -> text.replace("\n", "\n,,,\n\n")),
        Named.of(
            "extra columns",
            text -> text.replace("line,", "no,height,line,").replace("\nL,", "\n7,x,L,")),
        Named.of(
            "merged cells",
            text -> text.replace("L,T1,local,B", ",,,B").replace("L,Calw", ",Calw")),
        Named.of("loose names", text -> text.replace("local,Bühl", "local,BU\u0308HL")),
        Named.of(
            "short times", text -> text.replace("06:05:00", "6:05").replace("18:30:00", "6:30 PM")),
        Named.of("seconds", text -> text.replace("06:05:00", "21900").replace(",200,", ",200.0,")),
        Named.of("durations", text -> text.replace(",200,300,", ",0:03:20,5 min,")),
        Named.of("thousands", text -> text.replace("1200", "\"1,200\"")));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void anotherSpellingGivesTheSamePlan(UnaryOperator<String> respell) throws Exception {
    assertNotEquals(STATIONS + TRAINS, respell.apply(STATIONS) + respell.apply(TRAINS));
    Fixtures.folder(temp, respell.apply(STATIONS), respell.apply(TRAINS));
    Fixtures.assertSamePlan(clean, PlanFiles.read(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anotherEncodingGivesTheSamePlan(String encoding, boolean marked) throws Exception {
    // The first accent comes after the first block that is decoded.
    String text = (marked ? "\uFEFF" : "") + "\n".repeat(70_000) + STATIONS;
    Files.writeString(folder.resolve("stations.csv"), text, Charset.forName(encoding));
    Fixtures.assertSamePlan(clean, PlanFiles.read(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "GBK,北京南站",
    "windows-1256,تهران",
    "windows-1251,Москва",
    "Shift_JIS,東京",
    "windows-1253,Αθήνα",
    "windows-1250,Wrocław",
    "windows-1250,Gdańsk",
    "windows-1250,Plzeň",
    "windows-1250,Přerov",
    "windows-1250,Győr",
    "windows-1250,Bacău",
    "windows-1250,Kočevje",
    "ISO-8859-2,Košice",
    "windows-1254,Eskişehir",
    "windows-1257,Šiauliai",
    "windows-1257,Liepāja",
    "IBM850,Köln",
    "x-MacRoman,Zürich"
  })
  void anUnknownCodePageIsRefusedAndNotGarbled(String encoding, String name) throws Exception {
    Files.writeString(
        folder.resolve("stations.csv"), STATIONS.replace("Bühl", name), Charset.forName(encoding));
    Fixtures.assertRefused(folder, "stations.csv: cannot tell the encoding at line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Genève–Aéroport",
        "São João",
        "Peñón",
        "Skøyen",
        "Næstved",
        "Cefalù",
        "Sacré-Cœur",
        "L’Haÿ",
        "Nº 1 «Süd»",
        "Camões",
        "Weißenfels £ ½"
      })
  void westernNamesAreReadFromWindows1252(String name) throws Exception {
    Charset western = Charset.forName("windows-1252");
    Files.writeString(folder.resolve("stations.csv"), STATIONS.replace("Bühl", name), western);
    Files.writeString(folder.resolve("trains.csv"), TRAINS.replace("Bühl", name), western);
    assertEquals(name, PlanFiles.read(folder).getLines().get(0).getStations().get(1).getName());
  }

  @Test
  void aForeignWordAtTheVeryEndIsNamed() throws Exception {
    Files.writeString(
        folder.resolve("stations.csv"),
        "tracks,headway,station\n1,60,Poznań",
        Charset.forName("windows-1250"));
    Fixtures.assertRefused(
        folder,
        "stations.csv: cannot tell the encoding at line 2: it is not UTF-8 throughout, and \"Poznañ\"");
  }

  @Test
  void mixedEncodingsAreRefused() throws Exception {
    String mixed = STATIONS.replace("Aach", "Aäch").replace("ü", "Ã¼");
    Files.writeString(folder.resolve("stations.csv"), mixed, Charset.forName("windows-1252"));
    Fixtures.assertRefused(folder, "stations.csv: cannot tell the encoding at line 3");
  }

  @Test
  void aUnitOtherThanSecondsIsNotSkipped() throws Exception {
    Fixtures.folder(temp, STATIONS.replaceFirst("\n", "\n,,km,,min\n"), TRAINS);
    Fixtures.assertRefused(folder, "stations.csv, row 2: headway \"min\" is not a duration");
  }

  @Test
  void optionalColumnsMayBeLeftOut() throws Exception {
    Fixtures.folder(
        temp,
        "headway,tracks,station\n60,1,A\n60,1,B\n",
        "train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure\nT,B,,,0,0,\nT,A,5,9,0,0,\n");
    Line line = PlanFiles.read(folder).getLines().get(0);
    assertEquals("Line 1", line.getName());
    assertEquals("To A", line.getTrains().get(0).getPattern().getName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T1,local,Bühl | T1,local,Buhl | trains.csv, row 3: train T1 at Buhl: unknown station
          L,T1,local,Bühl,200,300,30,90 | ,, | trains.csv, row 4: train T1 at Calw: it skips Bühl
          T2,local,Bühl,200 | T2,local,Bühl,301 | trains.csv, row 6: train T2 at Bühl: the minimum running time (301 s) is above
          T2 | T1 | trains.csv, row 5: train T1 at Aach: duplicate name
          max_dwell | remark | trains.csv, row 1: the column max_dwell is missing
          weight | wieght | trains.csv, row 1: the column weight is missing; is "wieght" meant
          type | train | trains.csv, row 1: the column train appears twice
          T1,local,Bühl,200,300,30 | T1,local,Bühl,200,300,1:30 | trains.csv, row 3: train T1 at Bühl: min_dwell "1:30" is ambiguous
          T1,local,Bühl,200 | T1,local,Bühl, | trains.csv, row 3: train T1 at Bühl: min_run is empty
          06:05:00 | 6.05 | trains.csv, row 2: train T1 at Aach: earliest_departure "6.05" is ambiguous
          10:00,3 | 10:00,1.5 | trains.csv, row 5: train T2 at Aach: weight "1.5" is not a whole number
          L,T2,local,Calw | L,"T2,local,Calw | trains.csv, row 7: a quotation mark opens here
          2.5,1,90 | 2,5,1,90 | stations.csv, row 3: station Bühl: the row has 6 cells, but the header has 5
          6.125 | "6,125" | stations.csv, row 4: station Calw: km "6,125" is ambiguous
          headway | headway (min) | stations.csv, row 1: the column headway is missing
          0,2,90 | 0,2,0 | stations.csv, row 2: station Aach: the headway is 0 s
          """)
  void aFaultGivesOneMessageWithItsRow(String sound, String faulty, String message)
      throws Exception {
    Fixtures.folder(temp, STATIONS.replace(sound, faulty), TRAINS.replace(sound, faulty));
    Fixtures.assertRefused(folder, message);
    assertEquals(1, Fixtures.refusal(folder).size());
  }

  @Test
  void allFaultsComeTogetherInTheOrderOfTheirRows() throws Exception {
    Fixtures.folder(
        temp,
        STATIONS.replace("2,120", "many,120"),
        TRAINS.replace("200,300", "400,300").replace("18:30:00", "soon"));
    assertEquals(
        List.of(
            "stations.csv, row 4", "trains.csv, row 3", "trains.csv, row 5", "trains.csv, row 6"),
        Fixtures.refusal(folder).stream().map(problem -> problem.split(":")[0]).toList());
  }

  @Test
  void filesPastTheLimitsAreRefused() throws Exception {
    Path trains = Files.writeString(folder.resolve("trains.csv"), ",".repeat(2 << 20));
    Fixtures.assertRefused(folder, "trains.csv: line 1 is longer than the limit");
    try (RandomAccessFile sparse = new RandomAccessFile(trains.toFile(), "rw")) {
      sparse.setLength(257 << 20);
    }
    Fixtures.assertRefused(folder, "trains.csv: the file is larger than the limit of 256 MB");
  }
}
