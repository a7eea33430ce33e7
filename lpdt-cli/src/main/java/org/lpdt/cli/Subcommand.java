package org.lpdt.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** What every command shares: its streams, and the words that started it. */
@Command(sortOptions = false, abbreviateSynopsis = true, requiredOptionMarker = '*')
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand @Nullable Main main;

  final Terminal terminal() {
    return Objects.requireNonNull(main).terminal;
  }

  final List<String> arguments() {
    return Objects.requireNonNull(main).arguments;
  }
}
