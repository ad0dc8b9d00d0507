import 'smart-overlay-elements/cloak.css';
import '../../../support/live-chat.css';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
