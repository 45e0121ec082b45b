package org.farepool.cli;

import java.util.EnumMap;
import java.util.Map;
import org.farepool.city.ReadOptions;
import org.farepool.readers.internal.common.ReadOption;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The reading options as flags. Each passes to {@link ReadOptions} under its own name. */
final class ReadFlags {
  private final Map<ReadOption, OptionSpec> flags = new EnumMap<>(ReadOption.class);

  @Spec
  void addTo(CommandSpec command) {
    for (ReadOption option : ReadOption.values()) {
      var flag = OptionSpec.builder("--" + option.key()).description(option.help);
      if (option == ReadOption.TIME_ZONE) {
        flag.names("--time-zone", "--timezone");
      }
      if (!option.label.isEmpty()) {
        flag.type(String.class).paramLabel(option.label);
      }
      flags.put(option, flag.build());
    }
    flags.values().forEach(command::addOption);
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (Map.Entry<ReadOption, OptionSpec> flag : flags.entrySet()) {
      Object value = flag.getValue().getValue();
      if (value != null && !value.equals(false)) {
        options = options.with(flag.getKey().key(), value.toString());
      }
    }
    return options;
  }
}
