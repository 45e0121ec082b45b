import org.farepool.plain.Evening;
import org.farepool.plain.GradientSearch;
import org.farepool.plain.Pricer;
import org.farepool.plain.Town;

/** Runs a synthetic evening with the plain library alone, and prints how many rides it had. */
public class Main {
  public static void main(String[] args) {
    Evening evening = Evening.random(Town.grid(6, 1), 100, 3, 4, 1);
    System.out.println("fixed " + evening.run(Pricer.fixed(0.3)).size());
    System.out.println("rgds " + evening.run(GradientSearch.PAPER).size());
  }
}
