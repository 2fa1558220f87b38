package org.stemma.web.api.json;

import org.stemma.web.api.call.Doc;

@Doc("A search that can be made.")
record SearchLinkJson(
    @Doc("How many results it has.") long total, @Doc("Its address in the API.") String search) {}
