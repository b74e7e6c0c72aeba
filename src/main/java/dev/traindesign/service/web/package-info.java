/** What every route shares: uploads, paging, downloads, checks on the query, and problem documents. */
@NullMarked
package dev.traindesign.service.web;

import org.jspecify.annotations.NullMarked;
