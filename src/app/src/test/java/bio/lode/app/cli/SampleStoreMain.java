package bio.lode.app.cli;

import bio.lode.app.Home;
import bio.lode.app.boot.Container;
import bio.lode.app.store.arrangements.Arrangements;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Fills the empty store that the environment names, and prints an API token. If the archive that is its argument exists
 * the corpus comes from there; otherwise it is curated, and exported there.
 */
public final class SampleStoreMain {
    public static final String CORPUS = "sample";
    public static final String ACCOUNT = "grace";
    public static final String PASSWORD = "only for this sample";

    private static final int COMMITS_FOR_A_SNAPSHOT = 80;

    private SampleStoreMain() {}

    public static void main(String[] args) {
        try {
            fill(args[0]);
            System.exit(0);
        } catch (RuntimeException | AssertionError failure) {
            failure.printStackTrace();
            System.exit(1);
        }
    }

    private static void fill(String archive) {
        SampleWork work = new SampleWork(CORPUS, System.getenv());
        if (Files.exists(Path.of(archive))) {
            work.lode("import CORPUS '" + archive + "'");
        } else {
            work.curate();
            String nugget = work.nugget("KINA binds LIGA");
            for (int i = 1; i <= COMMITS_FOR_A_SNAPSHOT; i++) {
                work.lode("edit rate CORPUS " + nugget + " " + i + "e-4");
            }
            work.lode("export CORPUS --format archive -o '" + archive + "'");
        }
        work.lode("corpus describe CORPUS 'Some of everything'");
        work.lode("corpus publish CORPUS");
        work.lode("import deleted ./examples/table/egfr.csv");
        work.lode("corpus delete deleted");
        Container.bean(Arrangements.class, new Home(Path.of(System.getenv("LODE_HOME"))))
                .move(CORPUS, "proteins", "P00533", Map.of("P00533", new Arrangements.Placement(120, -40)));
        work.lode("account add " + ACCOUNT + " administrator", PASSWORD + "\n", 0);
        System.out.print(work.lode("account token " + ACCOUNT + " scripts"));
    }
}
