package bio.lode.importers.uniprot.internal;

import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.input.Document;
import bio.lode.importers.reference.internal.BulkText;
import bio.lode.importers.reference.internal.EntryDraft;
import bio.lode.importers.reference.internal.Fact;
import bio.lode.importers.reference.internal.FactSink;
import bio.lode.importers.reference.internal.Key;
import bio.lode.importers.reference.internal.MalformedException;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.reference.internal.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.ProteinSequence;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompound;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;
import org.biojava.nbio.core.sequence.io.FastaReader;
import org.biojava.nbio.core.sequence.io.ProteinSequenceCreator;

/** Reads sequences, isoforms too, whose headers are UniProt's or start with an accession. */
public final class Fasta {
    private static final Pattern HEADER = Pattern.compile("(?:(sp|tr)\\|)?([^|\\s]+)(?:\\|(\\S*))?\\s*(.*)");
    private static final Pattern FIELD = Pattern.compile("(?:^| )(?=(?:OS|OX|GN|PE|SV)=)");

    private Fasta() {}

    public static void read(Document document, FactSink sink) {
        BulkText.readLines(document, lines -> {
            FastaReader<Unchecked, AminoAcidCompound> reader =
                    new FastaReader<>(FastaLines.asAscii(lines), Fasta::entitle, new UncheckedSequences());
            try {
                for (Map<String, Unchecked> one = reader.process(1); one != null; one = reader.process(1)) {
                    one.forEach((header, sequence) -> add(header, sequence.letters, sink));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    /** BioJava's own header parsers take any word for an accession, and know none of UniProt's fields. */
    private static void entitle(String header, Unchecked sequence) {
        sequence.setAccession(new AccessionID(FastaLines.restored(header)));
    }

    /** BioJava would drop a sequence with a wrong letter, where the curator has to be told which it is. */
    private static final class UncheckedSequences extends ProteinSequenceCreator {
        UncheckedSequences() {
            super(AminoAcidCompoundSet.getAminoAcidCompoundSet());
        }

        @Override
        public Unchecked getSequence(String letters, long offset) throws CompoundNotFoundException {
            return new Unchecked(FastaLines.restored(letters));
        }
    }

    private static final class Unchecked extends ProteinSequence {
        private final String letters;

        Unchecked(String letters) throws CompoundNotFoundException {
            super("");
            this.letters = letters;
        }
    }

    private static void add(String header, String letters, FactSink sink) {
        Matcher parts = HEADER.matcher(header);
        // A header such as P04637-PRO_1 or P04637_mutant is not of the protein's own sequence.
        if (!parts.matches()
                || !Accessions.isAccession(parts.group(2))
                || parts.group(2).contains("_")) {
            sink.skip("no UniProt accession in the header");
            return;
        }
        try {
            sink.add(factOf(parts, letters));
        } catch (MalformedException fault) {
            throw new MalformedException("in " + parts.group(2) + ", which ends here, " + fault.getMessage());
        }
    }

    private static Fact factOf(Matcher parts, String letters) {
        String accession = Values.accession(parts.group(2));
        EntryDraft draft = new EntryDraft();
        for (String field : FIELD.split(parts.group(4), -1)) {
            String value = field.substring(field.indexOf('=') + 1);
            switch (field.substring(0, Math.min(3, field.length()))) {
                case "OX=" -> draft.taxon = Values.number(value);
                case "SV=" -> draft.sequenceVersion = Values.number(value);
                case "GN=" -> draft.symbol(value);
                case "OS=", "PE=" -> {}
                default -> draft.name = field;
            }
        }
        draft.sequence = Values.sequence(letters);
        Origin origin = Origin.file("UniProt");
        if (Values.isIsoform(accession)) {
            return UniProtJson.isoform(accession, draft.name, draft.sequence, origin);
        }
        draft.reviewed = parts.group(1) == null ? null : parts.group(1).equals("sp");
        draft.id(Key.Space.ENTRY_NAME, parts.group(3));
        return draft.build(accession, ProteinEntry.Kind.FASTA, origin);
    }
}
