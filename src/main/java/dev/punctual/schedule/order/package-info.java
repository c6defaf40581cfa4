/** The work order: a request with what the ERP, the dispatcher and the field have said of it, and its status. */
@NullMarked
package dev.punctual.schedule.order;

import org.jspecify.annotations.NullMarked;
