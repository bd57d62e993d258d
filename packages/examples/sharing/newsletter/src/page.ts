import { formCard, textField } from '@kscreen/example-design-system';

export const newsletterPage = formCard('subscribe', 'Newsletter', textField('email', 'Email'));
