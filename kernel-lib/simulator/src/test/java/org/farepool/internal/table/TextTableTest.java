package org.farepool.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.farepool.InputException;
import org.farepool.internal.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTableTest {
  private static final List<String> CLEAN = List.of("007=1234.5", "12345678901234567890=2.0");

  @TempDir Path folder;

  private static List<String> rows(String text) {
    return rows(TextTable.parse(text, "t.csv", "id", "length_m"));
  }

  private static List<String> rows(TextTable opened) {
    try (var table = opened) {
      var rows = new ArrayList<String>();
      while (table.next()) {
        rows.add(table.text(table.column("id")) + "=" + table.number(table.column("length_m")));
      }
      return rows;
    }
  }

  @Test
  void readsEveryWayOfSaving() {
    for (String text :
        List.of(
            "id,length_m\n007,1234.5\n12345678901234567890,2",
            "ID;Length M\r\n007;1.234,5\r\n;\r\n12345678901234567890;2\r\n",
            "My roads, 2024\r\r id \t length_m\r007\t1 234,5\r12345678901234567890\t2\r",
            "sep=|\nid|length_m|\n=\"007\"|1234.5|\nid|length_m|\n12345678901234567890|2e0|\n",
            "id   length_m\n 007  1234.5\n#\n12345678901234567890 +2\n",
            "\"id\", \"length_m\"\n\"007\",\"1,234.5\"\n12345678901234567890, \"2\"\n")) {
      assertThat(rows(text)).as(text).isEqualTo(CLEAN);
    }
  }

  @Tag("slow")
  @Test
  void decodesTextThatTurnsForeignLate() throws IOException {
    Path file = folder.resolve("t.csv");
    for (String[] sample :
        new String[][] {
          {"UTF-8", "Müller成都"},
          {"UTF-16", "成都"},
          {"UTF-16LE", "é"},
          {"GBK", "成都"},
          {"windows-1252", "Müller €"}
        }) {
      String text = "id,length_m\n" + "a,1\n".repeat(50_000) + sample[1] + ",2\n";
      Files.write(file, text.getBytes(sample[0]));
      assertThat(rows(TextTable.open(file, "id", "length_m"))).endsWith(sample[1] + "=2.0");
    }
  }

  @Test
  void aMarkThatCouldMeanThousandsFollowsItsColumnOrIsRefused() {
    assertThat(rows("id;length_m\na;1.234\nb;7,5")).startsWith("a=1234.0");
    assertThat(rows("id;length_m\na;1,234\nb;7,5")).startsWith("a=1.234");
    assertThat(rows("id,length_m\na,1.234\nb,7")).startsWith("a=1.234");
    for (String text : List.of("id,length_m\na,\"57,900\"", "id;length_m\na;57.900")) {
      assertThatThrownBy(() -> rows(text)).hasMessageContaining("thousands");
    }
    assertThatThrownBy(() -> rows("id;length_m\nb;7\na;1.234"))
        .hasMessageContainingAll("t.csv, line 3", "1.234", "thousands");
  }

  @Test
  void refusalsNameTheLine() {
    assertThatThrownBy(() -> rows("title\n\nid,length_m\na,1\nb,1,5"))
        .hasMessageContainingAll("line 5", "3 cells");
    assertThatThrownBy(() -> rows("id,length_m\na,1d")).hasMessageContainingAll("line 2", "1d");
    assertThatThrownBy(() -> rows("id,length_m\n\"a,1\nb,2\n")).hasMessageContaining("quote");
    assertThatThrownBy(() -> rows("id,km\na,1")).hasMessageContaining("lacks length_m");
    assertThatThrownBy(() -> rows("id,length_m\n" + "9".repeat(TextTable.MAX_ROW_CHARS + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit");
  }

  @Test
  void writtenTextStaysTextAndReadsBack() {
    List<String> ids = List.of("=1+1", "'@x", "-5", "#7", "a,\"b\"", "O'Hara");
    var csv = new CsvOutput("id", "length_m");
    ids.forEach(id -> csv.row(id, 1e-7));
    assertThat(csv.toString()).contains("\n'=1+1,0.0000001\n", "\n-5,");
    assertThat(rows(csv.toString())).isEqualTo(ids.stream().map(id -> id + "=1.0E-7").toList());
  }

  @Test
  void numbersEqualThoseOfTheJdk() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      String text = Numbers.fixed(random.nextDouble(-200, 200), random.nextInt(18));
      assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }
  }
}
