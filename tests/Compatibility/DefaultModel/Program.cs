// Stands for a library that was compiled with the last release, and now runs on today's runtime.
using TypedIpp;

var request = new ValidateJobRequest { Job = { Copies = 2, Media = Media.IsoA4_210x297mm } };
var ticket = IppMessage.Decode(request.ToMessage().Encode()).Get<JobTemplate>();
ticket.MediaCol = new MediaCol { MediaSource = MediaSource.Tray2 };

// PWG 5100.7 §6.3.1 forbids "media" beside "media-col". The rule comes from the description in this assembly.
var violations = ticket.Validate().Select(violation => violation.Id).ToArray();
if (ticket.Copies != 2 || violations is not ["IPP1001"])
    throw new InvalidOperationException($"The ticket is {ticket}, with [{string.Join(", ", violations)}].");
