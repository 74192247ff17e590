package bio.lode.app.importing;

import bio.lode.app.Refusal;
import bio.lode.app.report.Counted;
import bio.lode.corpus.interaction.Unplaced;

/** Words why an import was not stored. */
public final class ImportVerdict {
    private ImportVerdict() {}

    /** For an account that {@link Imports.Options#accepts} does not accept. */
    public static Refusal against(ImportAccount account) {
        if (account.imported() > 0) {
            return new Refusal(Counted.of(account.skipped(), "record") + " would be skipped, so nothing was changed");
        }
        return new Refusal("no record could be imported" + (account.skipped() == 0 ? ": there is none" : "")
                + ", and nothing was changed" + adviceOn(account));
    }

    private static String adviceOn(ImportAccount account) {
        return account.files().stream()
                        .anyMatch(file -> file.skipped().containsKey(Unplaced.Cause.UNIDENTIFIED_PROTEIN.phrase()))
                ? ". Gene symbols and numbers are looked up in the reference data that have been loaded ('lode reference load')"
                : "";
    }
}
