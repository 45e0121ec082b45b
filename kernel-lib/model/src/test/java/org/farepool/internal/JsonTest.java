package org.farepool.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void readsWhatPeopleType() {
    Json json = Json.parse("{\"Seeds\": 1e1, // ten\n \"id\": 12345678901234567890,}", "s.json");
    assertThat(json.allowOnly("seeds", "id").get("seeds").intValue()).isEqualTo(10);
    assertThat(json.get("id").text()).isEqualTo("12345678901234567890");
    assertThat(json.find("other")).isEmpty();
  }

  @Test
  void refusalsNameFileLineAndValue() {
    Json json = Json.parse("{\n\"seeds\": 2.5}", "s.json");
    assertThatThrownBy(() -> json.get("seeds").intValue())
        .hasMessageContainingAll("s.json, line 2", "seeds", "2.5", "whole");
    assertThatThrownBy(() -> json.allowOnly("seed")).hasMessageContaining("unknown");
    assertThatThrownBy(() -> Json.parse("{\"a\":1,\"a\":2}", "s")).hasMessageContaining("twice");
    assertThatThrownBy(() -> Json.parse("[".repeat(9999), "s")).hasMessageContaining("nested");
    assertThatThrownBy(() -> Json.parse("{\"a\": [1", "s")).hasMessageContaining("truncated");
  }

  @Test
  void noRefusalNamesASettingOfTheParser() {
    for (String value :
        List.of(
            "NaN", "-Infinity", "Infinity", "+INF", "+1", "# c", "\u001e1", "'a'", "01", ".5")) {
      assertThatThrownBy(() -> Json.parse("{\"a\": " + value + "}", "s.json"))
          .hasMessageContaining("s.json, line 1")
          .message()
          .doesNotContain("Feature", "ALLOW", "`");
    }
    assertThatThrownBy(() -> Json.parse("[NaN]", "s"))
        .hasMessageContainingAll("NaN", "finite number");
  }

  @Test
  void writesInAFixedOrder() {
    assertThat(Json.write(Map.of("b", new double[] {0.5, Double.NaN}, "a", List.of("x", 1, true))))
        .isEqualTo("{\"a\":[\"x\",1,true],\"b\":[0.5,null]}");
  }
}
