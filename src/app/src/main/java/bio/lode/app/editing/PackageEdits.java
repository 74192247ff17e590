package bio.lode.app.editing;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Lookups;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.PackageEditor;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The edits of pathways and collections. Each is named by its id or name, and a protein by accession or symbol. */
public final class PackageEdits {
    private PackageEdits() {}

    /** Chosen to put into a package, or to take out of it. */
    public record Chosen(List<String> nuggets, List<String> proteins, List<String> packages) {
        public static final Chosen NONE = new Chosen(List.of(), List.of(), List.of());

        public static Chosen ofNuggets(Collection<GraphId> nuggets) {
            return new Chosen(nuggets.stream().map(GraphId::name).toList(), List.of(), List.of());
        }

        public static Chosen ofProteins(List<String> proteins) {
            return new Chosen(List.of(), proteins, List.of());
        }

        public static Chosen ofPackage(String name) {
            return new Chosen(List.of(), List.of(), List.of(name));
        }

        /** Tells what each name stands for, and refuses one that could be two things. */
        public static Chosen named(Corpus corpus, List<String> names) {
            Chosen things = new Chosen(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (String name : names) {
                if (corpus.nugget(GraphId.of(Typed.trim(name))).isPresent()) {
                    things.nuggets.add(name);
                } else if (corpus.protein(name).isEmpty()) {
                    things.packages.add(packageOrElseRefuse(corpus, name).id());
                } else if (corpus.packages()
                        .find(name)
                        .filter(one -> !one.id().equals(name))
                        .isPresent()) {
                    throw new Refusal("'%s' names a protein and a package. Give the accession, or the id %s"
                            .formatted(name, corpus.packages().get(name).id()));
                } else {
                    boolean isId = corpus.packages().find(name).isPresent();
                    (isId ? things.packages : things.proteins).add(name);
                }
            }
            return things;
        }

        private static CorpusPackage packageOrElseRefuse(Corpus corpus, String name) {
            return corpus.packages()
                    .find(name)
                    .orElseThrow(() -> new Refusal(
                            Refusal.Kind.MISSING,
                            "'" + name + "' names no interaction, protein, pathway or collection"));
        }

        private List<GraphId> nuggetIds() {
            return nuggets.stream().map(id -> GraphId.of(Typed.trim(id))).toList();
        }
    }

    /** How much goes with a package that is removed. */
    public enum Extent {
        /** What it holds goes to the packages in which it lies. */
        ITSELF,
        /** So do the packages that lie nowhere else. */
        INNER_PATHWAYS,
        /** So do those, and the nuggets that are left in no package go from the corpus. */
        INTERACTIONS
    }

    /** Makes a collection of these things at the top. */
    public static CorpusEdit collect(String name, String description, Chosen things) {
        return create(PackageKind.COLLECTION, name, description, List.of(), things);
    }

    public static CorpusEdit create(
            PackageKind kind, String name, String description, List<String> parents, Chosen things) {
        return (corpus, curation) -> {
            PackageEditor editor = corpus.packages().editor();
            List<CorpusPackage> holders = all(corpus, parents);
            CorpusPackage made = editor.create(kind, name);
            editor.describe(made, description);
            holders.forEach(parent -> editor.nest(made, parent));
            fill(corpus, made, things);
            return Attempt.kept(List.of(), "Make " + made.inWords());
        };
    }

    public static CorpusEdit add(String name, Chosen things) {
        return of(name, "Add to", (corpus, holder) -> fill(corpus, holder, things));
    }

    private static void fill(Corpus corpus, CorpusPackage holder, Chosen things) {
        PackageEditor editor = corpus.packages().editor();
        editor.add(holder, things.nuggetIds(), things.proteins);
        all(corpus, things.packages).forEach(child -> editor.nest(child, holder));
    }

    public static CorpusEdit takeOut(String name, Chosen things) {
        return of(name, "Take out of", (corpus, holder) -> {
            PackageEditor editor = corpus.packages().editor();
            editor.takeOut(holder, things.nuggetIds(), things.proteins);
            all(corpus, things.packages).forEach(child -> editor.unnest(child, holder));
        });
    }

    /** Changes what is not null. The parents take the place of all that it has; none puts it at the top. */
    public static CorpusEdit change(
            String name, @Nullable String newName, @Nullable String description, @Nullable List<String> parents) {
        return of(name, "Change", (corpus, holder) -> {
            PackageEditor editor = corpus.packages().editor();
            if (parents != null) {
                List<CorpusPackage> wanted = all(corpus, parents);
                all(corpus, holder.parents()).stream()
                        .filter(old -> !wanted.contains(old))
                        .forEach(old -> editor.unnest(holder, old));
                wanted.forEach(parent -> editor.nest(holder, parent));
            }
            if (newName != null && !newName.equals(holder.name())) {
                editor.rename(holder, newName);
            }
            if (description != null) {
                editor.describe(holder, description);
            }
        });
    }

    public static CorpusEdit copy(String name, String newName) {
        return of(name, "Copy", (corpus, holder) -> corpus.packages().editor().copy(holder, newName));
    }

    public static CorpusEdit remove(String name, Extent extent) {
        return (corpus, curation) -> {
            CorpusPackage holder = Lookups.corpusPackage(corpus, name);
            PackageEditor editor = corpus.packages().editor();
            List<String> warnings = List.of();
            switch (extent) {
                case ITSELF -> editor.dissolve(holder);
                case INNER_PATHWAYS -> editor.remove(holder);
                case INTERACTIONS -> warnings = curation.remove(editor.remove(holder));
            }
            return Attempt.kept(warnings, "Remove " + holder.inWords());
        };
    }

    private static List<CorpusPackage> all(Corpus corpus, List<String> names) {
        return names.stream()
                .map(name -> Lookups.corpusPackage(corpus, name))
                .distinct()
                .toList();
    }

    private static CorpusEdit of(String name, String verb, BiConsumer<Corpus, CorpusPackage> edit) {
        return (corpus, curation) -> {
            CorpusPackage holder = Lookups.corpusPackage(corpus, name);
            edit.accept(corpus, holder);
            return Attempt.kept(List.of(), verb + " " + holder.inWords());
        };
    }
}
