import { NtMessages } from 'ngx-nametag';

export const PASSWORD_ENGLISH: NtMessages = {
  // The visible text of the button while the password is masked. Keep it short. No details.
  passwordShow: 'Show',
  // The visible text of the button while the password can be read. Keep it short. No details.
  passwordHide: 'Hide',
  // The button's name for screen readers. It must contain the text of passwordShow, for voice control. No details.
  passwordShowLabel: 'Show password',
  // The button's name for screen readers. It must contain the text of passwordHide, for voice control. No details.
  passwordHideLabel: 'Hide password',
  // Spoken after the button has revealed the password. No details.
  passwordShown: 'Your password is visible',
  // Spoken after the button has masked the password. No details.
  passwordHidden: 'Your password is hidden',
};
