package org.headroom.platform.backup;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** All the stored data, as one file. */
@RestController
@Tag(name = "Backup")
class BackupController {
    private static final String ZIP = "application/zip";

    private final DataSource database;

    BackupController(DataSource database) {
        this.database = database;
    }

    /** Take a backup. It is of one moment, and holds up no other request. The setting headroom.restore loads it into either kind of database. */
    @GetMapping(value = "/backup", produces = ZIP)
    @Needs(Role.ADMINISTER)
    @ApiResponse(
            responseCode = "200",
            description = "The backup.",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    void getBackup(HttpServletResponse response) throws IOException, SQLException {
        response.setContentType(ZIP);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=headroom-backup.zip");
        Backups.write(database, response.getOutputStream());
    }
}
