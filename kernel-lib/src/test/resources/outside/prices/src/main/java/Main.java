import java.util.List;
import org.farepool.pricing.PricingMethod;
import org.farepool.step.Step;

/** Prices a step with the model alone. */
public class Main {
  public static void main(String[] args) {
    Step step = Step.builder().newRequest("a", 20).option("car", List.of("a"), 1).build();
    double[] discounts = PricingMethod.ascent().price(step).discounts();
    System.out.println(discounts[0] + " " + step.scenarioTable(discounts).rowCount());
  }
}
