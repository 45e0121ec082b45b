import static java.nio.charset.StandardCharsets.*;
import static tech.tablesaw.aggregate.AggregateFunctions.*;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.*;
import java.nio.file.*;
import java.time.*;
import tech.tablesaw.api.*;
import tech.tablesaw.columns.Column;
import tech.tablesaw.io.fixed.*;

/** Prints what Tablesaw makes of everyday calls. JarTest runs it with the jar and without. */
public class Tables {
  public static void main(String[] args) throws Exception {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    LocalDateTime noon = LocalDateTime.of(2024, 3, 4, 12, 0);
    Instant then = noon.toInstant(ZoneOffset.UTC);
    Table all =
        Table.create(
            "all",
            StringColumn.create("policy", "rgds", "fixed", "rgds"),
            BooleanColumn.create("served", true, false, true),
            ShortColumn.create("seats", new short[] {2, 4, 2}),
            IntColumn.create("fleet", 10, 20, 30),
            LongColumn.create("seed", 3L, 2L, 1L),
            FloatColumn.create("km", 1.5f, 2.5f, 0.5f),
            DoubleColumn.create(
                "fare", new DoubleArrayList(new double[] {9, 4, 7}).toDoubleArray()),
            DateColumn.create("day", noon.toLocalDate(), LocalDate.EPOCH, LocalDate.EPOCH),
            TimeColumn.create("time", LocalTime.NOON, LocalTime.MIDNIGHT, LocalTime.NOON),
            DateTimeColumn.create("when", noon, noon.plusDays(1), noon),
            InstantColumn.create("instant", then, then.plusSeconds(1), then));
    for (Column<?> column : all.columns()) {
      out.println(column.summary().print() + column.unique().size() + column.isMissing().size());
      out.println(all.sortDescendingOn(column.name()).first(2).print());
    }
    out.println(all.summarize("fare", mean, median, stdDev).by("policy"));
    out.println(all.xTabCounts("policy", "served"));
    out.println(all.pivot("policy", "served", "fare", sum));
    out.println(
        all.joinOn("policy").allowDuplicateColumnNames(true).fullOuter(all.countBy("policy")));
    out.println(all.dropDuplicateRows().where(all.intColumn("fleet").isGreaterThan(10)));
    out.println(all.doubleColumn("fare").rolling(2).mean().asList());
    out.println(
        all.doubleColumn("fare").top(2).asList()
            + " "
            + all.dateColumn("day").intIterator().nextInt());
    out.println(all.rowCount() * all.column(0).rowComparator().compare(0, 1));
    out.println(all.booleanColumn("served").asSet().size());
    StringColumn policy = all.stringColumn("policy");
    out.println(policy.upperCase().padEnd(7, '.').abbreviate(6).capitalize().asList());
    out.println(
        policy.distance(policy.substring(1)).asList() + " " + policy.tokenizeAndSort().asList());
    StringColumn many = StringColumn.create("many");
    for (int i = 0; i < 70_000; i++) {
      many.append("name " + i);
    }
    out.println(many.countUnique());
    out.println(Table.read().csv(all.write().toString("csv"), "again").structure());
    String fixed = "name fare\nrgds 9   \n";
    out.println(
        Table.read()
            .usingOptions(
                FixedWidthReadOptions.builder(new StringReader(fixed))
                    .columnSpecs(new com.univocity.parsers.fixed.FixedWidthFields(5, 4))));
    String places =
        "place,note\n" + "Zürich,Die Fahrgäste können früh über die Brücke fahren\n".repeat(20);
    for (var charset : java.util.List.of(UTF_8, UTF_16, ISO_8859_1)) {
      Path file = Files.writeString(Path.of(args[0], "places.csv"), places, charset);
      out.println(charset + " " + Table.read().csv(file.toFile()).getString(0, 0));
    }
  }
}
