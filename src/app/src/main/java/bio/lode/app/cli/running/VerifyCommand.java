package bio.lode.app.cli.running;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Corpora;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.app.store.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Check checksums, typings and invariants; exit 1 on any fault.")
public final class VerifyCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The corpus to check. Default: all.")
    @Nullable
    String corpus;

    @Override
    public int run(Invocation invocation) {
        int status = DONE;
        for (String name : corpus == null ? invocation.bean(Store.class).corpora() : List.of(corpus)) {
            List<String> faults = invocation.bean(Corpora.class).faults(name);
            faults.forEach(fault -> invocation.err().println(Cells.line(name + ": " + fault)));
            Console.print(
                    invocation, name + ": " + (faults.isEmpty() ? "no faults" : Counted.of(faults.size(), "fault")));
            status = faults.isEmpty() ? status : FAILED;
        }
        return status;
    }
}
