/** What is stored of a work order beside the ERP's record: its status, promise, hold and place. */
@NullMarked
package dev.punctual.store.order;

import org.jspecify.annotations.NullMarked;
