/* The peer's side of each benchmark. It is all in C, so that libcups pays for no managed callback. */
#include <cups/ipp.h>
#include <string.h>

typedef struct { ipp_uchar_t *next, *end; } cursor;

static ssize_t take(void *context, ipp_uchar_t *bytes, size_t count) {
  cursor *at = context;
  if (count > (size_t)(at->end - at->next)) count = at->end - at->next;
  memcpy(bytes, at->next, count);
  at->next += count;
  return count;
}

static ssize_t put(void *context, ipp_uchar_t *bytes, size_t count) {
  cursor *at = context;
  if (count > (size_t)(at->end - at->next)) return -1;
  memcpy(at->next, bytes, count);
  at->next += count;
  return count;
}

static int encode(ipp_t *message, ipp_uchar_t *output, int room) {
  cursor at = {output, output + room};
  ippSetState(message, IPP_STATE_IDLE);
  return ippWriteIO(&at, put, 1, NULL, message) == IPP_STATE_DATA ? at.next - output : -1;
}

ipp_t *peer_decode(ipp_uchar_t *bytes, int length) {
  cursor at = {bytes, bytes + length};
  ipp_t *message = ippNew();
  if (ippReadIO(&at, take, 1, NULL, message) == IPP_STATE_DATA) return message;
  ippDelete(message);
  return NULL;
}

/* Returns how many of the ten are there. */
int peer_read_ten(ipp_uchar_t *bytes, int length) {
  static const char *names[] = {"printer-name", "printer-make-and-model", "printer-state", "printer-state-reasons", "printer-is-accepting-jobs",
                                "color-supported", "copies-supported", "sides-supported", "media-default", "document-format-supported"};
  ipp_t *message = peer_decode(bytes, length);
  int found = 0;
  for (int i = 0; i < 10; i++) found += ippFindAttribute(message, names[i], IPP_TAG_ZERO) != NULL;
  ippDelete(message);
  return found;
}

/* ippReadIO has converted every value already, so this only counts them. */
static int count_values(ipp_t *attributes) {
  int count = 0;
  for (ipp_attribute_t *one = ippFirstAttribute(attributes); one; one = ippNextAttribute(attributes)) {
    if (!ippGetName(one)) continue;
    if (ippGetValueTag(one) != IPP_TAG_BEGIN_COLLECTION) count += ippGetCount(one);
    else for (int i = 0; i < ippGetCount(one); i++) count += count_values(ippGetCollection(one, i));
  }
  return count;
}

int peer_read_all(ipp_uchar_t *bytes, int length) {
  ipp_t *message = peer_decode(bytes, length);
  int count = count_values(message);
  ippDelete(message);
  return count;
}

int peer_change(ipp_t *message, ipp_uchar_t *output, int room) {
  ipp_attribute_t *state = ippFindAttribute(message, "printer-state", IPP_TAG_ENUM);
  ippSetInteger(message, &state, 0, IPP_PSTATE_STOPPED);
  return encode(message, output, room);
}

static ipp_t *keyword(ipp_t *to, const char *name, const char *value) {
  ippAddString(to, IPP_TAG_JOB, IPP_TAG_KEYWORD, name, NULL, value);
  return to;
}

static ipp_t *integer(ipp_t *to, const char *name, int value) {
  ippAddInteger(to, IPP_TAG_JOB, IPP_TAG_INTEGER, name, value);
  return to;
}

static ipp_t *nest(ipp_t *to, const char *name, ipp_t *members) {
  ippAddCollection(to, IPP_TAG_JOB, name, members);
  ippDelete(members);
  return to;
}

static ipp_t *medium(const char *type) {
  return keyword(nest(ippNew(), "media-size", integer(integer(ippNew(), "x-dimension", 21000), "y-dimension", 29700)), "media-type", type);
}

static ipp_t *ticket(void) {
  ipp_t *request = ippNew(), *override = ippNew();
  ippSetVersion(request, 2, 0);
  ippSetOperation(request, IPP_OP_PRINT_JOB);
  ippSetRequestId(request, 1);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_CHARSET, "attributes-charset", NULL, "utf-8");
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_LANGUAGE, "attributes-natural-language", NULL, "en");
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", NULL, "ipp://printer.example/ipp/print");
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", NULL, "ada");
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "job-name", NULL, "Annual report");
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", NULL, "application/pdf");
  keyword(integer(request, "copies", 100), "sides", "two-sided-long-edge");
  ippAddInteger(request, IPP_TAG_JOB, IPP_TAG_ENUM, "finishings", IPP_FINISHINGS_STAPLE_TOP_LEFT);
  nest(request, "media-col", medium("stationery"));
  nest(request, "cover-front", nest(keyword(ippNew(), "cover-type", "print-front"), "media-col", medium("cardstock")));
  nest(request, "cover-back", nest(keyword(ippNew(), "cover-type", "print-none"), "media-col", medium("cardstock")));
  nest(request, "insert-sheet", keyword(integer(ippNew(), "insert-after-page-number", 4), "media", "iso_a4_210x297mm"));
  nest(request, "separator-sheets", keyword(ippNew(), "separator-sheets-type", "slip-sheets"));
  integer(integer(request, "x-side1-image-shift", 500), "x-side2-image-shift", -500);
  ippAddRange(override, IPP_TAG_JOB, "pages", 1, 1);
  nest(request, "overrides", keyword(override, "sides", "one-sided"));
  return request;
}

int peer_build(ipp_uchar_t *output, int room) {
  ipp_t *request = ticket();
  int length = encode(request, output, room);
  ippDelete(request);
  return length;
}

/* ippValidateAttributes checks each value's syntax. It knows no rule about combinations. */
int peer_build_validated(ipp_uchar_t *output, int room) {
  ipp_t *request = ticket();
  int length = ippValidateAttributes(request) ? encode(request, output, room) : -1;
  ippDelete(request);
  return length;
}

/* ippValidateAttributes stops at the first faulty attribute. This is its loop, but it goes on and counts them. */
int peer_decode_validated(ipp_uchar_t *bytes, int length) {
  ipp_t *message = peer_decode(bytes, length);
  int faults = 0;
  for (ipp_attribute_t *one = ippFirstAttribute(message); one; one = ippNextAttribute(message)) faults += !ippValidateAttribute(one);
  ippDelete(message);
  return faults;
}
