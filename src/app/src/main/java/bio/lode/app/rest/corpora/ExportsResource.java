package bio.lode.app.rest.corpora;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Archives;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.report.Export;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.VersionParams;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.Store;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/corpora")
@Tag(name = "Files")
@Produces(MediaType.APPLICATION_JSON)
public class ExportsResource {
    private final CorpusRequests requests;
    private final Store store;
    private final Archives archives;
    private final Catalogue catalogue;
    private final Grounding grounding;
    private final CurrentUser user;

    public record ExportWarnings(List<String> warnings) {}

    ExportsResource(
            CorpusRequests requests,
            Store store,
            Archives archives,
            Catalogue catalogue,
            Grounding grounding,
            CurrentUser user) {
        this.requests = requests;
        this.store = store;
        this.archives = archives;
        this.catalogue = catalogue;
        this.grounding = grounding;
        this.user = user;
    }

    @GET
    @Path("/{corpus}/exports/{format}")
    @Operation(summary = "Download a version as tsv, interactions, definitions, kami, mitab, graphml, neo4j or schema")
    @Produces(MediaType.WILDCARD)
    public Response export(@BeanParam VersionParams version, @PathParam("format") String format) throws IOException {
        user.requireReaderOf(version.corpus);
        Export export = Arguments.choice("the format", format, Export.class);
        List<String> warnings = new ArrayList<>();
        return Replies.bytes(mediaTypeOf(export), out -> warnings.addAll(write(export, version, out)))
                .header("Lode-Warnings", warnings.size())
                .build();
    }

    @GET
    @Path("/{corpus}/exports/{format}/warnings")
    @Operation(summary = "Say what an export leaves out, since its format has no place for it")
    public ExportWarnings warnings(@BeanParam VersionParams version, @PathParam("format") String format)
            throws IOException {
        user.requireReaderOf(version.corpus);
        return new ExportWarnings(
                write(Arguments.choice("the format", format, Export.class), version, OutputStream.nullOutputStream()));
    }

    @GET
    @Path("/{corpus}/archive")
    @Operation(summary = "Download all branches with their whole history")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public Response archive(@PathParam("corpus") String corpus) throws IOException {
        user.requireReaderOf(corpus);
        return Replies.bytes(MediaType.APPLICATION_OCTET_STREAM, out -> store.exportArchive(corpus, out))
                .build();
    }

    @PUT
    @Path("/{corpus}/archive")
    @Operation(summary = "Make a new corpus from the archive that is the body")
    @APIResponseSchema(value = CorporaResource.CorpusEntry.class, responseCode = "201")
    public Response restore(@PathParam("corpus") String corpus, InputStream body) throws IOException {
        user.require(Role.CURATOR);
        archives.restore(body, corpus);
        return Replies.located(
                Response.Status.CREATED, CorporaResource.CorpusEntry.of(catalogue.get(corpus)), "corpora", corpus);
    }

    private static String mediaTypeOf(Export export) {
        return switch (export.extension()) {
            case "json" -> MediaType.APPLICATION_JSON;
            case "graphml" -> "application/graphml+xml";
            case "zip" -> Replies.ZIP;
            case "schema" -> Replies.TEXT;
            default -> Replies.TSV;
        };
    }

    private List<String> write(Export export, VersionParams version, OutputStream out) throws IOException {
        return export.writeBytes(requests.copy(version), version.corpus, grounding.directory(), out);
    }
}
