// `onView` makes a text view of a bare matcher, so the class is in the layer below.
export { KTextView } from '../views/text-view';
