package bio.lode.app.rest.openapi;

import bio.lode.app.server.Problem;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Says of every operation that it fails with a problem, so that no resource has to. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class ProblemsInOpenApi implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
        Schema problem = of(Schema.SchemaType.OBJECT)
                .addProperty("status", of(Schema.SchemaType.INTEGER))
                .addProperty("title", of(Schema.SchemaType.STRING))
                .addProperty("detail", of(Schema.SchemaType.STRING));
        Content content = OASFactory.createContent()
                .addMediaType(Problem.MEDIA_TYPE, OASFactory.createMediaType().schema(problem));
        APIResponses responses = operation.getResponses();
        // The framework adds this one, without a body, to each operation that takes JSON.
        if (responses.hasAPIResponse("400")) {
            responses.getAPIResponse("400").content(content);
        }
        responses.addAPIResponse(
                "default",
                OASFactory.createAPIResponse()
                        .description("Refused or failed. The detail gives the cause and what to do.")
                        .content(content));
        return operation;
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
