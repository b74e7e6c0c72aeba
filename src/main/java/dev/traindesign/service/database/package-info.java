/** The connection to PostgreSQL, and the embedded server that is used when no other is named. */
@NullMarked
package dev.traindesign.service.database;

import org.jspecify.annotations.NullMarked;
