// What has been typed into a report but not yet received by the office, kept in the browser's storage.
// The layout is described in docs/design.md. A later release must still read format 1.

const FORMAT = 1;
const prefix = ({ user, project }) => `weir.draft.${user}.${project}.`;

// The stored text as this tab last read or wrote it.
let known = null;

function storedText(place) {
  try {
    return localStorage.getItem(prefix(place) + place.date);
  } catch {
    return null;
  }
}

export const changedElsewhere = (place) => storedText(place) !== known;

export function readDraft(place) {
  known = storedText(place);
  try {
    const draft = JSON.parse(known);
    return draft?.format === FORMAT ? draft : null;
  } catch {
    return null;
  }
}

// A null draft clears it. False when the device would not keep it.
export function writeDraft(place, draft) {
  try {
    if (draft) localStorage.setItem(prefix(place) + place.date, JSON.stringify({ format: FORMAT, ...draft }));
    else localStorage.removeItem(prefix(place) + place.date);
    known = storedText(place);
    return true;
  } catch {
    return false;
  }
}

export function draftDates(place) {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix(place)));
  return keys.map((key) => key.slice(prefix(place).length)).sort();
}
